// Bundles the command line into lib/cli. Node takes longer to open hundreds of modules than to solve a small table.
const path = require("node:path");
const { BannerPlugin } = require("webpack");
const { root } = require("./steps");

/** For the formula parser, which is called where nothing can be awaited, and which a CSV file never needs. */
const onFirstUse = (name) => `var new Proxy({}, { get: (_, key) => require("${name}")[key] })`;

module.exports = {
  name: "cli",
  mode: "production",
  target: "node20",
  context: root,
  entry: "./src/cli/main.ts",
  output: { path: path.join(root, "lib/cli"), filename: "main.js", chunkFilename: "[id].js" },
  // Packages stay where npm has put them, and find their own files there.
  externals: [{ "@borgar/fx": onFirstUse("@borgar/fx") }, /^[^./]/],
  externalsType: "commonjs",
  node: false,
  resolve: { extensions: [".ts"], extensionAlias: { ".js": [".ts"] } },
  module: {
    // `require.resolve` is left to Node.
    parser: { javascript: { commonjs: false } },
    rules: [
      {
        test: /\.ts$/,
        loader: "ts-loader",
        options: { transpileOnly: true, compilerOptions: { target: "ES2022", removeComments: true } },
      },
    ],
  },
  optimization: { minimize: false },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: "main.js" })],
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(root, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  stats: "errors-warnings",
};
