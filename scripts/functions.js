// What the build needs for the sheet functions: their files beside functions.js, and syntax for a bare engine.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { root } = require("./steps");

const HELP = "functions-help.html";

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");

/** The exports of a TypeScript file that imports only types. */
function load(file) {
  const exported = {};
  new Function("exports", ts.transpile(read(file), { module: "commonjs", target: "es2020" }))(exported);
  return exported;
}

function helpPage(title, { functions }) {
  const escaped = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;");
  const term = (name, text) => `<dt><code>${name}</code></dt><dd><p>${escaped(text)}</p></dd>`;
  const { parameters } = functions[0];
  const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${escaped(title)}</title>
<body style="font-family: sans-serif; max-width: 44em; margin: 2em auto"><h1>${escaped(title)}</h1>
<dl>${functions.map(({ name, description }) => term(`TRANSPORT.${name}(${signature})`, description)).join("\n")}</dl><hr>
<dl>${parameters.map(({ name, description }) => term(name, description)).join("\n")}</dl></body></html>`;
}

/** Their contents, by name. The help page stands beside the manifest's functions.json. */
function functionFiles() {
  const words = load("src/messages/en/functions.ts").functions;
  const [, home] = /"(https:[^"]*\/)functions\.json"/.exec(read("manifest.xml"));
  const metadata = load("src/functions/metadata.ts").metadataOf(words, home + HELP);
  return {
    "functions.json": JSON.stringify(metadata, null, 2),
    "functions.html": read("src/functions/functions.html"),
    [HELP]: helpPage(words.helpTitle, metadata),
  };
}

/** Turns 0n and /…/u into calls. An engine without them would otherwise refuse the whole file. */
function literalsAsCalls(context) {
  const { factory } = context;
  const call = (name, ...texts) =>
    factory.createCallExpression(
      factory.createIdentifier(name),
      undefined,
      texts.map((text) => factory.createStringLiteral(text)),
    );
  const visit = (node) => {
    if (ts.isBigIntLiteral(node)) return call("BigInt", node.text.slice(0, -1));
    const unicode = ts.isRegularExpressionLiteral(node) && /^\/(.*)\/(\w*u\w*)$/.exec(node.text);
    return unicode ? call("RegExp", unicode[1], unicode[2]) : ts.visitEachChild(node, visit, context);
  };
  return visit;
}

module.exports = { functionFiles, literalsAsCalls };
