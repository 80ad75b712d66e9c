import type { Messages } from "../messages";
import { hungarian } from "../method";
import { flowOf } from "../network";
import { sideNamesOf, type Table } from "../recognize";
import {
  describeNoHungarian,
  describeProblem,
  entryText,
  hungarianReport,
  hungarianSections,
  type Labels,
  lineName,
  matrixCells,
  type MatrixFrame,
  tellHungarian,
} from "../report";
import { type Input, saveReport } from "./input";
import { whatWasRead } from "./json";
import { EXIT, type Outcome, printable, refusal } from "./outcome";
import { widthOf } from "./print";
import { sectionLines } from "./printSteps";

export async function hungarianSteps(input: Input, table: Table, messages: Messages): Promise<Outcome> {
  const traced = hungarian(flowOf(table.problem));
  if (traced.status === "not-covered") {
    const advice = traced.reason === "not-assignment" ? messages.hungarian.useModi : messages.cli.useSolve;
    return refusal("invalid", `${describeNoHungarian(traced, messages)}\n${advice}`, { reason: traced.reason });
  }
  const telling = tellHungarian(traced, sideNamesOf(table), messages);
  const unsaved = await saveReport(input, () => hungarianReport(telling, messages), messages);
  const out = input.destination?.out;
  const lines = (): string[] => [
    describeProblem(table, messages),
    ...sectionLines(hungarianSections(telling.frames, messages), (frame) =>
      matrixLines(frame, telling.labels, messages),
    ),
    ...(out ? [messages.cli.written({ file: out })] : []),
  ];
  const json = { method: "hungarian", ...traced, ...whatWasRead(input, messages), out };
  const exitCode = traced.status === "optimal" ? EXIT.answered : EXIT.infeasible;
  return unsaved ?? { exitCode, json, lines, warnings: input.warnings };
}

/** The table has no rules of its own, so the only lines in it are those that cover the zeros. */
function matrixLines(frame: MatrixFrame, labels: Labels, messages: Messages): string[] {
  const { hungarian: words, number } = messages;
  const { lines, subtracted = {} } = frame;
  const hasLine = (side: "row" | "column", index: number): boolean => lines?.[`${side}s`].includes(index) ?? false;
  const endOf = (side: "row" | "column", index: number): string => {
    const amount = subtracted[side]?.[index];
    return amount !== undefined ? number(amount) : lineName(frame, side, index, messages);
  };
  const columns = [...labels.destinations.keys()];
  const head = ["", ...labels.destinations.map(printable), subtracted.row ? words.subtracted : ""];
  const body = matrixCells(frame).map((cells, from) => [
    printable(labels.sources[from]),
    ...cells.map((cell) => entryText(cell, messages)),
    endOf("row", from),
  ]);
  const between = ["", ...columns.map((to) => (hasLine("column", to) ? "│" : ""))];
  const foot = [subtracted.column ? words.subtracted : "", ...columns.map((to) => endOf("column", to))];
  const widths = head.map((_, c) => Math.max(...[head, ...body, foot].map((texts) => widthOf(texts[c] ?? ""))));

  function lineOf([label, ...texts]: string[], fill = " "): string {
    const cells = texts.map((text, k) => {
      const gap = widths[k + 1] + 2 - widthOf(text);
      return k === columns.length
        ? `${fill} ${text}`
        : `${fill.repeat(Math.ceil(gap / 2))} ${text} ${fill.repeat(Math.floor(gap / 2))}`;
    });
    return `${label}${" ".repeat(widths[0] - widthOf(label))} ${cells.join("")}`.trimEnd();
  }
  const gap = between.some(Boolean) ? [lineOf(between)] : [];
  return [
    lineOf(head),
    ...gap,
    ...body.flatMap((texts, from) => [lineOf(texts, hasLine("row", from) ? "─" : " "), ...gap]),
    ...(foot.some(Boolean) ? [lineOf(foot)] : []),
  ];
}
