// Syntax for the bare engine in which Excel for Windows runs the sheet functions.
const ts = require("typescript");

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

module.exports = { literalsAsCalls };
