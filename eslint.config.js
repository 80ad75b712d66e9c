const js = require("@eslint/js");
const hooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const ts = require("typescript-eslint");

// The architecture: what each folder of src may import. Types may come from anywhere.
const shared = ["solver", "method", "workbook", "recognize", "compare", "report", "messages"];
const mayImport = {
  solver: [],
  method: ["solver"],
  workbook: [],
  messages: [],
  recognize: ["solver", "workbook"],
  compare: ["solver", "workbook", "recognize"],
  report: ["solver", "compare", "method", "workbook", "recognize", "messages"],
  excel: ["workbook"],
  files: ["workbook"],
  taskpane: [...shared, "excel"],
  functions: shared,
  site: ["messages", "functions"],
  cli: [...shared, "files", "site"],
};

function forbid(files, prefix, allowed) {
  const others = Object.keys(mayImport).filter((folder) => !allowed.includes(folder));
  const pattern = { regex: `^(\\.\\./)+${prefix}(${others.join("|")})(/|$)`, allowTypeImports: true };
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
  Object.entries(mayImport).map(([folder, allowed]) => forbid(`src/${folder}/**`, "", [folder, ...allowed])),
  forbid("preview/**", "src/", ["files"]),
);
