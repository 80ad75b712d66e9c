import { cli } from "./cli";
import { excel } from "./excel";
import { files } from "./files";
import { list, number } from "./grammar";
import { notices } from "./notices";
import { pane } from "./pane";
import { report } from "./report";

export const en = { number, list, notices, report, pane, excel, files, cli };
