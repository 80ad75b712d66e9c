// Arguments go to jest: `npm test -- test/solver`.
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { installMissing, root, run } = require("./steps");

async function build(script) {
  const [status] = await once(
    spawn(`npm run --silent ${script}`, { cwd: root, stdio: "inherit", shell: true }),
    "exit",
  );
  return status === 0;
}

async function test() {
  installMissing();
  run("npm run --silent build:wasm -- --check");
  // Each keeps only one core busy.
  if ((await Promise.all(["build:lib", "build"].map(build))).includes(false)) return 1;
  const jest = [require.resolve("jest/bin/jest"), ...process.argv.slice(2)];
  return spawnSync(process.execPath, jest, { cwd: root, stdio: "inherit" }).status ?? 1;
}

void test().then(process.exit);
