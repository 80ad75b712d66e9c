import { cli } from "./cli";
import { excel } from "./excel";
import { files } from "./files";
import { list, number } from "./grammar";
import { notices } from "./notices";
import { pane } from "./pane";
import { problem } from "./problem";
import { report } from "./report";

export const en = { number, list, notices, problem, report, pane, excel, files, cli };
