import type { Translation } from "../catalogue";
import { compile } from "../compile";
import type { english } from "../en";
import { network, networkNotices, networkPane, rulesReport } from "./network";
import { cli, files } from "./cli";
import { compare, compareTab } from "./compare";
import { editor, editorNotices } from "./editor";
import { excel, ownCells } from "./excel";
import { columnRules, dataPane, explain, roles } from "./explain";
import { functions } from "./functions";
import { help } from "./help";
import { hungarian } from "./hungarian";
import { model } from "./model";
import { notation, pluralOf } from "./notation";
import { auditNotices, cellNotices, noticeParts, sheetNotices } from "./notices";
import { pane, questionsPane, stepsTab } from "./pane";
import { picture } from "./picture";
import { placeNotices, places } from "./places";
import { problem, questions, report } from "./report";
import { saving } from "./saving";
import { site } from "./site";
import { steps } from "./steps";
import { tableRules } from "./tableRules";
import { whatIf, whatIfTab } from "./whatIf";

export const portuguese: Translation<typeof english> = {
  notation,
  noticeParts,
  notices: { ...cellNotices, ...sheetNotices, ...networkNotices, ...placeNotices, ...editorNotices, ...auditNotices },
  problem,
  model,
  editor,
  network,
  networkPane,
  rulesReport,
  places,
  rules: { ...tableRules, ...columnRules },
  roles,
  explain,
  dataPane,
  report,
  steps,
  stepsTab,
  hungarian,
  compare,
  compareTab,
  saving,
  questions,
  questionsPane,
  picture,
  whatIf,
  whatIfTab,
  functions,
  pane,
  excel,
  ownCells,
  help,
  files,
  cli,
  site,
};

export const pt = compile<typeof english>(portuguese, pluralOf);
