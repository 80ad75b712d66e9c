// The first printed page of a large result: who goes short and how full each source is, in a few lines each.
import type { Messages } from "../../messages";
import { isAssignment, sumOf } from "../../problem";
import { placeName } from "../describe";
import { difference, literal } from "../page/formulas";
import { down, type Entry, formatOf, type Locate, numberColumn, type Page } from "../page/page";
import { addColumns, type Column, largestOf, textColumn, withRoomForNames } from "../page/table";
import { addPicture } from "../questions/sections";
import { copyOf, placeInputs } from "./inputs";
import { addShipments, type CellOf } from "./shipments";
import { calculated } from "./solved";
import type { Planned, ReportOptions } from "./summary";

/** The most lines that each table of the first page has. */
export const MOST_LINES = { supply: 15, demand: 6 };

type Amount = "supply" | "demand";

/** A place, with the part of its supply or demand that the plan moves and the part that it leaves. */
interface Share {
  place: number;
  whole: number;
  moved: number;
  left: number;
}

function sharesOf({ found, optimum }: Planned, amount: Amount): Share[] {
  const rests = new Map(optimum[amount === "supply" ? "kept" : "short"].map((rest) => [rest.index, rest.amount]));
  return found.problem.places.flatMap(({ [amount]: whole }, place) => {
    const left = rests.get(place) ?? 0;
    return whole ? { place, whole, left, moved: sumOf([whole, -left]) } : [];
  });
}

function addShares(page: Page, planned: Planned, amount: Amount, [shown, rest]: Share[][], messages: Messages): void {
  const { found } = planned;
  const words = messages.report;
  const inputs = placeInputs(found, amount);
  const names = shown.map(({ place }) => placeName(found, place, messages));
  const wholes = shown.map(({ place }) => copyOf(planned, inputs[place]));
  const cell = (at: Locate, part: string, line: number): string => at(`${amount} ${part}`, line, 0);
  const lines: Omit<Share, "place">[] = [...shown];
  if (rest.length > 0) {
    const [whole, moved, left] = (["whole", "moved", "left"] as const).map((part) =>
      sumOf(rest.map((one) => one[part])),
    );
    lines.push({ whole, moved, left });
    names.push(words.others({ count: rest.length }));
    // A live report has a copy of every place's amount further down. Only the places that go short are listed.
    const listed = new Set([...shown, ...rest].map(({ place }) => place));
    const unlisted = sumOf(found.problem.places.map((own, place) => (listed.has(place) ? 0 : (own[amount] ?? 0))));
    const others = (at: Locate): string =>
      difference(`SUM(${at(amount)})`, ...shown.map((_, k) => cell(at, "whole", k)), literal(unlisted));
    wholes.push(calculated(planned, whole, others));
  }
  const lefts = lines.map(({ left }, k) =>
    calculated(planned, left, (at) => difference(cell(at, "whole", k), cell(at, "moved", k))),
  );
  const parts = lines.map(({ moved, whole }, k) =>
    calculated(
      planned,
      moved / whole,
      (at) => `IF(${cell(at, "whole", k)}=0,0,${cell(at, "moved", k)}/${cell(at, "whole", k)})`,
    ),
  );
  const moved = lines.map((line) => line.moved);
  const format = formatOf([wholes, moved], found.formats.amount);
  const figures = (label: string, part: string, entries: Entry[]): Column => {
    return { label, name: `${amount} ${part}`, cells: down(entries), style: "number", format };
  };
  const [movedLabel, leftLabel, partLabel] =
    amount === "supply" ? [words.shipped, words.kept, words.used] : [words.received, words.short, words.met];
  const columns: Column[] = [
    textColumn(words.place, names),
    figures(words[amount], "whole", wholes),
    figures(movedLabel, "moved", moved),
    figures(leftLabel, "left", lefts),
    { label: partLabel, cells: down(parts), style: "number", format: { code: "0%", width: 5 } },
  ];
  addColumns(page, withRoomForNames(columns));
}

function addShortages(page: Page, planned: Planned, messages: Messages): void {
  const short = sharesOf(planned, "demand").filter(({ left }) => left > 0);
  if (short.length === 0) return;
  page.heading(messages.chain.short);
  addShares(
    page,
    planned,
    "demand",
    largestOf(short, MOST_LINES.demand, ({ left }) => left),
    messages,
  );
}

function addSources(page: Page, planned: Planned, messages: Messages): void {
  const sources = sharesOf(planned, "supply");
  if (sources.length === 0) return;
  const full = sources.filter(({ left }) => left === 0).length;
  const idle = sources.filter(({ moved }) => moved === 0).length;
  page.heading(messages.report.sources);
  page.sentence(messages.report.fullness({ full, partly: sources.length - full - idle, idle }));
  addShares(
    page,
    planned,
    "supply",
    largestOf(sources, MOST_LINES.supply, ({ moved }) => moved),
    messages,
  );
}

function addUnassigned(page: Page, { found, optimum }: Planned, messages: Messages): void {
  const names = [...optimum.kept, ...optimum.short].map(({ index }) => placeName(found, index, messages));
  if (names.length === 0) return;
  const rest = names.splice(MOST_LINES.supply).length;
  page.heading(messages.report.unassigned);
  addColumns(
    page,
    withRoomForNames([
      textColumn(messages.model.name, rest > 0 ? [...names, messages.report.others({ count: rest })] : names),
    ]),
  );
}

/** Ends the first page, and prints the shipments that `addShipped` lists after it. Nothing further is printed. */
export function endFirstPage(page: Page, options: ReportOptions, addShipped: () => void): void {
  addPicture(page, options);
  page.pageBreak();
  addShipped();
  page.endPrint();
}

/** What is printed under the headlines: the rest of the first page, then the shipments. */
export function addOverview(page: Page, planned: Planned, options: ReportOptions, cellOf?: CellOf): void {
  const { messages } = options;
  if (isAssignment(planned.found.problem)) addUnassigned(page, planned, messages);
  else {
    addShortages(page, planned, messages);
    addSources(page, planned, messages);
  }
  endFirstPage(page, options, () => addShipments(page, planned.found, planned.optimum.shipments, messages, cellOf));
}

/** Every place that keeps stock or goes short, for a report that has no line for each place. */
export function addRemainders(page: Page, { found, optimum }: Planned, messages: Messages): void {
  const words = messages.report;
  for (const kind of ["kept", "short"] as const) {
    if (optimum[kind].length === 0) continue;
    const names = optimum[kind].map(({ index }) => placeName(found, index, messages));
    const amounts = optimum[kind].map(({ amount }) => amount);
    page.heading(words[kind]);
    addColumns(page, [
      textColumn(words.place, names),
      { label: words.amount, ...numberColumn(amounts, found.formats.amount) },
    ]);
  }
}
