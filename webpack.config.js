const fs = require("node:fs");
const path = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { Compilation, sources } = require("webpack");

const at = (...parts) => path.resolve(__dirname, ...parts);

/** Puts files into the output as they are. */
function copy(files) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("copy", (compilation) =>
      compilation.hooks.processAssets.tap({ name: "copy", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
        for (const file of files) compilation.emitAsset(file, new sources.RawSource(fs.readFileSync(at(file))));
      }),
    );
}

function bundle(name, mode, folder = at("dist", name)) {
  return {
    name,
    mode,
    context: __dirname,
    devtool: false,
    output: { path: folder, filename: "[name].[contenthash:8].js", clean: true },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // `npm run types` checks the types.
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    cache: { type: "filesystem", cacheDirectory: at(".cache/webpack"), buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
  };
}

async function excelServer() {
  const options = await require("office-addin-dev-certs").getHttpsServerOptions();
  return { host: "localhost", port: 3000, server: { type: "https", options }, static: false, hot: false };
}

// `--env out=FOLDER` builds the add-in somewhere other than dist/addin.
module.exports = async (env = {}, { mode = "production" } = {}) => [
  {
    ...bundle("addin", mode, env.out && path.resolve(env.out)),
    entry: { taskpane: "./src/taskpane/index.tsx" },
    // Terser, because webpack's own minifier leaves React drawing nothing, with no error.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })] },
    plugins: [
      new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", minify: false }),
      copy(["manifest.xml", ...fs.readdirSync(at("assets")).map((file) => `assets/${file}`)]),
    ],
    devServer: env.WEBPACK_SERVE ? await excelServer() : undefined,
  },
  {
    // Never minified: that takes minutes.
    ...bundle("preview", "development"),
    entry: { preview: "./preview/page/main.ts" },
    optimization: { nodeEnv: "production", splitChunks: { chunks: "all" } },
    plugins: [new HtmlPlugin({ template: "preview/page/index.html" })],
    devServer: false,
  },
];
