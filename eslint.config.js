const js = require("@eslint/js");
const hooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const ts = require("typescript-eslint");
const noCycles = require("./scripts/no-cycles");

// The architecture: what each folder of src may import, types included.
const domain = ["problem", "geography", "workbook", "network", "notices", "solver", "method", "recognize", "analysis"];
const shared = [...domain, "report", "messages"];
const mayImport = {
  problem: [],
  geography: [],
  workbook: [],
  notices: ["workbook"],
  network: ["problem", "workbook"],
  solver: ["problem", "geography", "network"],
  method: ["problem", "network"],
  recognize: ["problem", "geography", "network", "workbook", "notices"],
  analysis: domain,
  messages: ["notices"],
  report: shared.filter((folder) => folder !== "solver"),
  excel: ["workbook"],
  files: ["workbook"],
  library: [...shared, "files"],
  taskpane: [...shared, "excel"],
  functions: shared,
  site: ["messages", "functions"],
  cli: [...shared, "library", "files", "site"],
};

function forbid(files, prefix, allowed) {
  const others = Object.keys(mayImport).filter((folder) => !allowed.includes(folder));
  const pattern = { regex: `^(\\.\\./)+${prefix}(${others.join("|")})(/|$)` };
  return { files: [files], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

module.exports = ts.config(
  { ignores: ["lib", "dist", ".cache"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{src,preview,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["**/*.tsx", "src/taskpane/**"], plugins: { "react-hooks": hooks }, rules: hooks.configs.recommended.rules },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only src/excel calls the Excel API." }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { project: { rules: { "no-cycles": noCycles } } },
    rules: { "project/no-cycles": "error" },
  },
  Object.entries(mayImport).map(([folder, allowed]) => forbid(`src/${folder}/**`, "", [folder, ...allowed])),
  forbid("preview/**", "src/", ["files", "workbook", "functions"]),
);
