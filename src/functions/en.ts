// The entry of functions.js. The manifest picks the script for Office's language.
/* eslint-disable @typescript-eslint/no-require-imports -- an import's failure cannot be caught */
import { functions } from "../messages/en/functions";
import { register } from "./register";

register(functions, () => ({
  notices: require("../messages/en/notices").notices,
  problem: require("../messages/en/problem").problem,
}));
