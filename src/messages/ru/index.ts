import type { Messages } from "..";
import { cli } from "./cli";
import { compare } from "./compare";
import { compareTab } from "./compareTab";
import { excel } from "./excel";
import { files } from "./files";
import { findings } from "./findings";
import { functions } from "./functions";
import { list, number } from "./grammar";
import { notices } from "./notices";
import { pane } from "./pane";
import { problem } from "./problem";
import { questions } from "./questions";
import { questionsPane } from "./questionsPane";
import { report } from "./report";
import { site } from "./site";
import { steps } from "./steps";
import { stepsTab } from "./stepsTab";

export const ru: Messages = {
  number,
  list,
  notices,
  problem,
  report,
  steps,
  stepsTab,
  compare,
  compareTab,
  findings,
  questions,
  questionsPane,
  functions,
  pane,
  excel,
  files,
  cli,
  site,
};
