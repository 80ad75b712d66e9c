// The browser's tests take longest. Started first, they leave no core idle at the end of a first run.
const Sequencer = require("@jest/test-sequencer").default;

module.exports = class extends Sequencer {
  async sort(tests) {
    const isSlow = ({ path }) => Number(/[\\/]browser[\\/]/.test(path));
    return (await super.sort(tests)).sort((a, b) => isSlow(b) - isSlow(a));
  }
};
