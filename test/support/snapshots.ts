import { answerTo, readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { flowOf, isPlain } from "../../src/network";
import { loadFunctionsFor } from "../../src/recognize";
import { describeNoPlan, describeNotice } from "../../src/report";
import { solveFlow } from "../../src/solver";
import { emptySheet, parseArea, put } from "../../src/workbook";

/** A sheet from blocks of rows, each under the address of its first cell. "=…" is a formula with no stored value. */
export function sheetOf(blocks, name = "Data") {
  const sheet = emptySheet(name);
  for (const [address, rows] of Object.entries(blocks)) {
    const corner = parseArea(address, name);
    rows.forEach((cells, down) =>
      cells.forEach((content, across) => {
        const grid = typeof content === "string" && /^=./.test(content) ? sheet.formulas : sheet.values;
        if (content !== null && grid === sheet.values)
          delete sheet.formulas[corner.row + down]?.[corner.column + across];
        if (content !== null) put(grid, { row: corner.row + down, column: corner.column + across }, content);
      }),
    );
  }
  return sheet;
}

export const snapshotOf = (blocks, ...others) => ({ sheets: [sheetOf(blocks), ...others], names: [] });

/** What a user would get from the sheet "Data": the reading, its total and its sentences. */
export function outcomeOf(snapshot, request = {}) {
  const reading = readProblem(snapshot, { sheet: "Data", ...request });
  const say = (notice) => describeNotice(notice, en, "Data");
  if ("notice" in reading) return { ...reading, message: say(reading.notice) };
  const flow = reading.status === "found" && isPlain(reading.problem) ? flowOf(reading.problem) : undefined;
  return { ...reading, flow, total: flow && solveFlow(flow).total, warnings: reading.warnings.map(say) };
}

/** The same once it is solved, as Optimize solves it: for a model too, and with any repair beside it. */
export async function answerOf(snapshot, request = {}, options = {}) {
  await loadFunctionsFor(snapshot);
  const reading = outcomeOf(snapshot, request);
  if ("message" in reading) return reading;
  const answer = await answerTo(readProblem(snapshot, { sheet: "Data", ...request }), options);
  const { kind, found, result } = answer;
  const why = kind === "model" && !("amounts" in result) ? describeNoPlan(found, result, en).text : undefined;
  return { ...answer, ...result, why, warnings: found.warnings.map((notice) => describeNotice(notice, en, "Data")) };
}
