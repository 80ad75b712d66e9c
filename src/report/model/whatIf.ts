// A model's sweep or scenarios, as a table and a chart.
import type { CellStudy, Labelled, Point } from "../../analysis";
import type { Messages } from "../../messages";
import { addressOf, type Layout } from "../../workbook";
import { shortened } from "../page/formats";
import { Page } from "../page/page";
import { addList, columnsOf, type Section } from "../page/table";
import { ON_SHEET, type Rasterise } from "../picture/picture";
import type { FlowPicture, PictureOptions } from "../picture/svg";
import { lineChart } from "../scenarios/lineChart";
import { totalName } from "./describe";

/** A chart of two sweeps draws so many values of the first. */
const MOST_LINES = 5;

function nameOf({ found }: CellStudy, { cell, label }: Labelled): string {
  const address = addressOf(cell, found.sheet);
  return label ? `${label} (${address})` : address;
}

export function pointSection(study: CellStudy, messages: Messages): Section {
  const { found, swept, watched, base, points } = study;
  const { editor: words, whatIf } = messages;
  const lines = swept.length > 0 ? points : [{ ...base, name: whatIf.base }, ...points];
  const figure = (value?: number): number | null => (value === undefined ? null : shortened(value));
  const remarkOn = ({ status, isChanged }: Point): string | null =>
    status === "optimal" ? (isChanged ? words.changes : null) : words.statuses({ status });
  return {
    heading: swept.length > 0 ? words.sweepOf({ names: swept.map((one) => nameOf(study, one)) }) : words.scenarios,
    note: points.some(({ isChanged }) => isChanged) ? words.whatChanges : undefined,
    header: [
      ...(swept.length > 0 ? swept.map((one) => nameOf(study, one)) : [words.scenario]),
      totalName(found, messages),
      ...watched.map((one) => nameOf(study, one)),
      words.plan,
    ],
    rows: lines.map((point, k) => [
      ...(swept.length > 0 ? point.values : [point.name || messages.number(k)]),
      figure(point.total),
      ...point.watched.map(figure),
      remarkOn(point),
    ]),
    words: swept.length > 0 ? 0 : 1,
  };
}

/** Nothing unless it is a sweep in which some point has a plan. */
export function pointChart(study: CellStudy, messages: Messages, options: PictureOptions): FlowPicture | undefined {
  const { found, swept, points } = study;
  const { number, whatIf } = messages;
  const totals = points.flatMap(({ total }) => total ?? []);
  if (swept.length === 0 || totals.length === 0) return undefined;
  const firsts = swept.length > 1 ? [...new Set(points.map(({ values }) => values[0]))] : [undefined];
  const drawn = new Set(
    Array.from({ length: MOST_LINES }, (_, k) => firsts[Math.round((k * (firsts.length - 1)) / (MOST_LINES - 1))]),
  );
  const rows = [...drawn].map((first) => points.filter(({ values }) => first === undefined || values[0] === first));
  const lines = rows.map((row, colour) => ({
    name: swept.length > 1 ? number(row[0].values[0]) : undefined,
    values: row.map(({ total }) => total),
    marks: row.map(({ isChanged }) => isChanged),
    colour,
  }));
  const [first, last] = [totals[0], totals[totals.length - 1]].map((total) => number(shortened(total)));
  return lineChart(options, {
    steps: rows[0].map(({ values }) => number(values[values.length - 1])),
    panels: [{ label: totalName(found, messages), lines, write: number, share: 0.8 }],
    notes: [
      messages.editor.across({
        name: nameOf(study, swept[swept.length - 1]),
        lines: swept.length > 1 ? nameOf(study, swept[0]) : "none",
      }),
    ],
    description: whatIf.chart({ first, last }),
  });
}

export async function cellWhatIfReport(study: CellStudy, messages: Messages, rasterise?: Rasterise): Promise<Layout> {
  const { whatIf } = messages;
  const page = new Page();
  const section = pointSection(study, messages);
  page.title(whatIf.sheet);
  page.sentence(whatIf.values, "note");
  page.heading(section.heading);
  const chart = pointChart(study, messages, ON_SHEET);
  const picture = chart && (await rasterise?.(chart).catch(() => undefined));
  if (picture) page.picture(picture);
  if (section.note) page.sentence(section.note, "note");
  addList(page, columnsOf(section));
  return page.result(whatIf.sheet);
}
