const fs = require("node:fs");
const path = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const {
  BannerPlugin,
  Compilation,
  DefinePlugin,
  IgnorePlugin,
  NormalModuleReplacementPlugin,
  sources,
} = require("webpack");
const { forBareEngine } = require("./scripts/bare");
const { gazetteerFiles } = require("./scripts/gazetteer");
const { loadSource } = require("./scripts/source");

const { fallbacks, localised, secured, siteFiles } = loadSource("src/site");
const { manualFiles } = loadSource("src/site/manual");
const languages = Object.keys(loadSource("src/messages").LANGUAGES);

const at = (...parts) => path.resolve(__dirname, ...parts);

const copies = (files) => Object.fromEntries(files.map((file) => [file, fs.readFileSync(at(file))]));

/** Puts files into the output. `contents` gives them by name. */
function emit(contents) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emit", (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name: "emit", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
        async () => {
          for (const [file, content] of Object.entries(await contents()))
            compilation.emitAsset(file, new sources.RawSource(content));
        },
      ),
    );
}

function securePages(compiler) {
  compiler.hooks.thisCompilation.tap("secure", (compilation) =>
    HtmlPlugin.getCompilationHooks(compilation).beforeEmit.tap("secure", (page) => ({
      ...page,
      html: secured(page.html),
    })),
  );
}

/** For the sheet functions, which may meet an old engine, and take only the modules that they use. */
const BARE = {
  issuerLayer: "bare",
  sideEffects: false,
  loader: "ts-loader",
  options: {
    instance: "bare",
    transpileOnly: true,
    compilerOptions: { target: "ES2017" },
    getCustomTransformers: () => ({ before: [forBareEngine] }),
  },
};

/** The packages that ship syntax newer than ES2020. test/site/scripts.test.ts finds any other. */
const TOO_NEW = {
  test: /[\\/]node_modules[\\/](highs|tabster)[\\/].*\.m?js$/,
  loader: "ts-loader",
  options: { instance: "packages", transpileOnly: true, compilerOptions: { allowJs: true } },
};

/** The pane and its worker both need the English messages, and so share one file of them. */
const ENGLISH = {
  name: "english",
  test: /[\\/](src[\\/]messages|format-message-parse|make-plural)[\\/]/,
  chunks: ({ name }) => name === "taskpane" || name === "worker",
  enforce: true,
};

const functionsIn = (language) => ({
  import: `./src/functions/main.ts?${language}`,
  filename: localised("functions.js", language),
  layer: "bare",
  chunkLoading: false,
});

/** Gives the entry of the sheet functions the messages of the language in its query. */
const translated = (language) => ({
  resourceQuery: (query) => query === `?${language}`,
  resolve: { alias: { [at("src/messages/en")]: at("src/messages", language) } },
});

function bundle(name, mode, folder = at("dist", name)) {
  return {
    name,
    mode,
    context: __dirname,
    devtool: false,
    output: {
      path: folder,
      filename: "[name].[contenthash:8].js",
      assetModuleFilename: "[name].[contenthash:8][ext]",
      clean: true,
      environment: { optionalChaining: false },
    },
    // A dynamic import names the compiled file, as Node needs it to.
    resolve: { extensions: [".ts", ".tsx", ".js"], extensionAlias: { ".js": [".js", ".ts"] } },
    module: {
      rules: [
        // `npm run types` checks the types.
        { test: /\.tsx?$/, oneOf: [BARE, { loader: "ts-loader", options: { transpileOnly: true } }] },
        TOO_NEW,
        ...languages.map(translated),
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
  return {
    host: "localhost",
    port: 3000,
    server: { type: "https", options },
    static: false,
    hot: false,
    // The reloading client needs a page, and would be put into functions.js too.
    client: false,
    // Excel on the web fetches functions.json from its own origin.
    headers: ({ url }) => (url.includes(".json") ? { "Access-Control-Allow-Origin": "*" } : {}),
  };
}

// `--env out=FOLDER` builds the add-in somewhere other than dist/addin.
module.exports = async (env = {}, { mode = "production" } = {}) => [
  {
    ...bundle("addin", mode, env.out && path.resolve(env.out)),
    entry: {
      taskpane: "./src/taskpane/index.tsx",
      ...Object.fromEntries(languages.map((language) => [`functions.${language}`, functionsIn(language)])),
    },
    optimization: {
      // Terser, because webpack's own minifier leaves React drawing nothing, with no error.
      minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })],
      splitChunks: { cacheGroups: { english: ENGLISH } },
    },
    plugins: [
      new HtmlPlugin({
        template: "src/taskpane/taskpane.html",
        templateParameters: async () => ({ fallbacks: await fallbacks() }),
        filename: "taskpane.html",
        chunks: ["taskpane"],
        minify: false,
      }),
      emit(() => copies(["manifest.xml", ...fs.readdirSync(at("assets")).map((file) => `assets/${file}`)])),
      emit(() => siteFiles({ licence: fs.readFileSync(at("LICENSE"), "utf8"), support: process.env.SUPPORT_ADDRESS })),
      emit(() => manualFiles(at("docs"))),
      emit(gazetteerFiles),
      securePages,
      new BannerPlugin({
        banner: fs.readFileSync(at("scripts/polyfills.js"), "utf8"),
        raw: true,
        test: /^(taskpane|worker)\./,
      }),
      new NormalModuleReplacementPlugin(/[\\/]messages[\\/]\w+[\\/](cli|site)\.ts$/, at("scripts/no-messages.js")),
      // HiGHS imports these only when it runs in Node.
      new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /[\\/]highs[\\/]build$/ }),
      // HiGHS asks where it is, and would be told the folder that it was built in.
      new DefinePlugin({ "import.meta.url": "self.location.href" }),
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
