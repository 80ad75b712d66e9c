// Bundles the command line into lib/cli. Node takes longer to open hundreds of modules than to solve a small table.
const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { root } = require("./steps");

/** All but the small ones that every run needs, and those that Node 20 cannot require. They stay where npm has put them, and find their own files there. */
const PACKAGES = /^(?!commander|papaparse|format-message-parse|make-plural|d3-|internmap)[^./]/;

/** The formula parser is called where nothing can be awaited, so this loads it at the first call. */
const PARSER = { "@borgar/fx": 'var new Proxy({}, { get: (_, name) => require("@borgar/fx")[name] })' };

/** Shorter text is quicker to parse. Rewriting the code as well would only slow the build. */
const SHORTEN = { compress: false, keep_fnames: true, format: { ascii_only: true } };

module.exports = {
  name: "cli",
  mode: "production",
  target: "node20",
  context: root,
  entry: "./src/cli/main.ts",
  output: { path: path.join(root, "lib/cli"), filename: "main.js", chunkFilename: "[id].js" },
  externals: [PARSER, PACKAGES],
  externalsType: "commonjs",
  node: false,
  resolve: { extensions: [".ts", ".js"], extensionAlias: { ".js": [".js", ".ts"] } },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: "ts-loader",
        options: { transpileOnly: true, compilerOptions: { target: "ES2022" } },
        // `require.resolve` is left to Node.
        parser: { commonjs: false },
      },
    ],
  },
  optimization: {
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, minimizerOptions: SHORTEN })],
  },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: "main.js" })],
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(root, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  stats: "errors-warnings",
};
