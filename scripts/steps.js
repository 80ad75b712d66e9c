// What `npm start` and `npm test` share. It must work before anything is installed.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.resolve(__dirname, "..");

/** Runs a command in the project's folder, and stops this process if it fails. */
function run(command) {
  const { status } = spawnSync(command, { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

function installMissing() {
  const { dependencies, devDependencies } = require("../package.json");
  const isInstalled = (name) => fs.existsSync(path.join(root, "node_modules", name, "package.json"));
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.log("Installing packages. The first time, this takes a few minutes.");
  run("npm install --include=dev --no-audit --no-fund");
}

module.exports = { root, run, installMissing };
