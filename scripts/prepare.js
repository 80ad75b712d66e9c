// Builds what the package holds, for `npm pack` and for an install from git.
const path = require("node:path");
const { root, run } = require("./steps");

const { npm_command: command, npm_config_global: global, INIT_CWD: calledFrom = "" } = process.env;

// npm also calls this after installing a checkout's own packages, where `npm start` and `npm test` do the building.
const isCheckout =
  ["ci", "install"].includes(command) && global !== "true" && (calledFrom + path.sep).startsWith(root + path.sep);

if (!isCheckout) {
  run("npm run --silent build:lib");
  run("webpack --config-name addin");
}
