// Arguments go to jest: `npm test -- test/solver`.
const { spawnSync } = require("node:child_process");
const { installMissing, root, run } = require("./steps");

installMissing();
run("npm run --silent build:wasm -- --check");
run("npm run --silent build:lib");
run("npm run --silent build");

const jest = [require.resolve("jest/bin/jest"), ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, jest, { cwd: root, stdio: "inherit" }).status ?? 1);
