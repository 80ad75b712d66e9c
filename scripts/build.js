// `npm run build` builds the add-in and the preview. With `-- --url https://host/path`, it builds dist/site for that host.
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { installMissing, root, run } = require("./steps");

const USAGE = "Give the HTTPS address of a folder, as in: npm run build -- --url https://example.org/transport";

function refuse(problem) {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function givenUrl() {
  // Without the two dashes, npm keeps the option for itself.
  if (process.env.npm_config_url) refuse("Put -- before --url.");
  try {
    return parseArgs({ options: { url: { type: "string" } } }).values.url;
  } catch (error) {
    return refuse(error.message);
  }
}

function buildSite(url) {
  const { folderAddress, relocated } = require("./source").loadSource("src/site");
  const address = folderAddress(url) ?? refuse(`Excel cannot load an add-in from "${url}".`);
  run("npx webpack --config-name addin --env out=dist/site");
  for (const entry of fs.readdirSync(path.join(root, "dist/site"), { withFileTypes: true })) {
    const file = path.join(root, "dist/site", entry.name);
    if (entry.isFile()) fs.writeFileSync(file, relocated(file, fs.readFileSync(file), address));
  }
  console.log(`Publish the contents of dist/site at ${address}`);
}

const url = givenUrl();
installMissing();
if (url === undefined) run("npx webpack");
else buildSite(url);
