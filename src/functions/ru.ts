// The entry of functions.ru.js. The manifest picks the script for Office's language.
/* eslint-disable @typescript-eslint/no-require-imports -- an import's failure cannot be caught */
import { functions } from "../messages/ru/functions";
import { register } from "./register";

register(functions, () => ({
  notices: require("../messages/ru/notices").notices,
  problem: require("../messages/ru/problem").problem,
}));
