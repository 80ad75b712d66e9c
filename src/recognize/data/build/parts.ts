import { NETWORK_LIMITS } from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell } from "../../../workbook";
import { isWord, says } from "../../words";
import { calendarOf, periodIn } from "../calendar";
import { unitsIn } from "../../headerUnits";
import { Refusal } from "../../reading";
import type { Field, Part } from "../propose/field";
import { cellIn, labelsOf, type Line, varies } from "../propose/lines";

/** By row of a table. A year and a month name one period together, and so do the columns that the user gives one role. */
export function partLabelsOf(kind: Part, fields: Field[]): string[] {
  const lines = fields.filter(({ role }) => role === kind).map(({ line }) => line);
  const years = lines.find(
    ({ values }) => kind === "period" && values.every((value) => /^(19|20)\d\d$/.test(String(value))),
  );
  const within = years && lines.find((line) => line !== years);
  if (within) return varies(years) ? withYears(within, labelsOf(years)) : labelsOf(within);
  const chosen = fields
    .filter(({ role, line, guess }) => role === kind && (line.chosen || guess || says(line.label, "owner")))
    .map(({ line }) => line);
  const [main] = lines.some((line) => line.chosen) ? [] : lines.filter((line) => !chosen.includes(line));
  // Two lists may have them in different orders.
  const [first = [], ...others] = [
    ...(main ? [main] : []),
    ...chosen.sort((a, b) => Number(says(a.label, "owner")) - Number(says(b.label, "owner"))),
  ].map(labelsOf);
  return others.length > 0
    ? first.map((label, index) =>
        [label, ...others.map((labels) => labels[index])].filter((word) => word && !isWord(word, "any")).join(", "),
      )
    : first;
}

/** The header says what a bare number counts. */
function withYears(line: Line, years: string[]): string[] {
  const mark = says(line.label, "week") ? "W" : says(line.label, "quarter") ? "Q" : "";
  return labelsOf(line).map((label, index) => {
    if (!label || label.includes(years[index])) return label;
    if (!/^\d+$/.test(label)) return `${label} ${years[index]}`;
    return mark ? `${mark}${label} ${years[index]}` : `${years[index]}-${label.padStart(2, "0")}`;
  });
}

/** Each label with a cell that has it. A table that lacks a period must not decide their order, so the fullest come first. */
function labelsIn(kind: Part, all: Field[][]): Map<string, Cell> {
  const byTable = all.map((own) => {
    const cells = new Map<string, Cell>();
    const line = own.find(({ role }) => role === kind)?.line;
    if (line)
      partLabelsOf(kind, own).forEach(
        (label, index) => label && !cells.has(label) && cells.set(label, cellIn(line, index)),
      );
    for (const field of own) if (field.part?.[kind]) cells.set(field.part[kind], field.line.headerCell);
    return cells;
  });
  return new Map(byTable.sort((a, b) => b.size - a.size).flatMap((cells) => [...cells]));
}

/** The products or the periods. Names that have no order of their own are numbered as they first appear. */
export class Parts {
  readonly names: string[] = [];
  /** What one period is, where that is known. */
  readonly unit?: string;
  /** Some table names them by several columns, or by their owner. */
  private readonly isJoint: boolean;
  private readonly numbers = new Map<string, number>();

  constructor(
    kind: Part,
    all: Field[][],
    private readonly partId: (label: string) => string,
    order: string[] = [],
  ) {
    this.isJoint = all.some((own) =>
      own.filter(({ role }) => role === kind).some(({ line }, index) => index > 0 || says(line.label, "owner")),
    );
    const cells = labelsIn(kind, all);
    const labels = [...cells.keys()];
    const limit = NETWORK_LIMITS.parts;
    // An order that lacks a period of the tables is last month's.
    const isOrdered = labels.length > 0 && labels.every((label) => order.some((one) => partId(one) === partId(label)));
    if (isOrdered) for (const label of order) this.numbers.set(partId(label), this.names.push(label) - 1);
    const isTimed = kind === "period" && !isOrdered && labels.length <= 4 * limit;
    const calendar = isTimed
      ? calendarOf(
          labels,
          limit,
          all.flat().some(({ shownAs }) => shownAs === "deadline"),
        )
      : undefined;
    const dated = isTimed && !calendar ? labels.filter((label) => periodIn(label) ?? periodIn(label, true)) : [];
    if (dated.length > 1) {
      const odd =
        labels.find((label) => !dated.includes(label)) ??
        dated.find((label) => !calendarOf([dated[0], label], limit)) ??
        dated[1];
      throw new Refusal(notice("strangePeriod", at(cells.get(odd)), { name: odd, other: dated[0] }));
    }
    const headers = all.flat().flatMap(({ role, line }) => (role === kind ? line.label : []));
    this.unit =
      (calendar ?? (isOrdered ? calendarOf(labels, limit) : undefined))?.unit ??
      headers.map((header) => unitsIn(header).duration).find(Boolean);
    if (calendar) this.names = calendar.names;
    for (const label of labels) {
      const id = partId(label);
      if (!this.numbers.has(id)) this.numbers.set(id, calendar?.numbers.get(label) ?? this.names.push(label) - 1);
    }
    const count = calendar ? Math.max(...calendar.numbers.values()) + 1 : this.names.length;
    if (count > limit) throw new Refusal(notice("tooManyParts", [], { part: kind, count, limit }));
  }

  /** By row of a table. A row without one is for all, unless the table leaves its repeated words out. */
  along(labels: string[], fillsDown: boolean): (number | undefined)[] {
    const known = new Map<string, number | undefined>();
    let last: number | undefined;
    return labels.map((label) => {
      if (!known.has(label)) known.set(label, this.of(label));
      return (last = known.get(label) ?? (fillsDown ? last : undefined));
    });
  }

  /** Whether a figure for this stretch of time is one for each period. */
  isEach(span: string | undefined): boolean {
    return span !== undefined && span === (this.unit ?? span);
  }

  /** The products that are this one and more, as "Gondola, Acme" is of "Gondola". */
  wholesOf(part: number): number[] {
    const wordsOf = (name: string): string[] => name.split(", ").flatMap((word) => (isWord(word, "any") ? [] : this.partId(word)));
    const own = wordsOf(this.names[part]);
    return this.names.flatMap((name, other) => {
      const words = wordsOf(name);
      return this.isJoint && words.length > own.length && own.every((word) => words.includes(word))
        ? other
        : [];
    });
  }

  of(label: string): number | undefined {
    return this.numbers.get(this.partId(label));
  }
}
