import { attached, remembered } from "../remembered";
import type { Margin } from "./costBlocks";
import {
  addsUp,
  isAmounts,
  isFilled,
  isIndex,
  isWholeSheet,
  type Line,
  lineOf,
  LONGEST_LIST,
  namesBefore,
  roleIn,
  roleOf,
} from "./lines";
import { scoreOf, type Tally, type Weighed } from "./tally";
import { agree, type Kind, last, totalOf, type View } from "./view";

/** A line taken as the amounts for one side of the prices, in the order of its places. */
export interface Amounts extends Line, Weighed {
  /** It runs level with the prices. */
  aligned: boolean;
  /** The positions of figures just past its ends, which must turn out to be totals or the table's corner. */
  overruns: number[];
  /** It adds up a block of the prices' shape, as a plan's totals do. */
  summed: boolean;
}

/** How many lines away from the prices a line counts as running along them. */
const REACH = 5;
const NEAR = 3;

type OfLine<T> = (view: View, at: number, positions: number[]) => T;

/** The many ways to trim one block keep asking about the same lines. */
function perLine<T>(compute: OfLine<T>): OfLine<T> {
  const known = remembered((positions: number[]) =>
    remembered((view: View) => remembered((at: number) => compute(view, at, positions))),
  );
  return (view, at, positions) => known(positions)(view)(at);
}

/** Where each name is in a line of names. */
const indexesIn = attached((names: string[]) => new Map(names.map((name, index) => [name, index])));

const namesOf = attached(({ view, at, positions }: Line) => namesBefore(view, at, positions, 60));

export class AmountFinder {
  private readonly lineAt = perLine(lineOf);
  private readonly labelsAt = perLine((view, at, positions) => namesBefore(view, at, positions, 4));
  private readonly faultsAt = perLine((view, at, positions) =>
    positions.slice(0, 2000).filter((position) => view.kind(position, at) !== "number"),
  );

  constructor(private readonly lists: Line[]) {}

  /** Every line that could belong to this side, the likeliest first. */
  along(side: Margin, other: Margin): Amounts[] {
    return [...this.aligned(side, other), ...this.listed(side, other)].sort((a, b) => b.score - a.score);
  }

  private aligned(side: Margin, other: Margin): Amounts[] {
    const { view, lines, trimmed } = side;
    const steps = Array.from({ length: REACH }, (_, step) => [lines[0] - step - 1, last(lines) + step + 1]);
    const near = [...new Set([...steps.flat(), ...trimmed])].filter((at) => endsInNumber(side, at));
    return near.flatMap((at) => {
      const positions = positionsOn(side, at);
      const isLong = Math.max(positions.length, lines.length) > LONGEST_LIST;
      const start = positions.slice(0, 100);
      if (isLong && (!isAmounts({ role: roleOf(view, at, start) }) || isIndex(view, at, start))) return [];
      const faults = this.faultsAt(view, at, positions);
      const isFault = (position: number): boolean =>
        view.kind(position, at) !== "plan" && !roleIn(view, view.text(position, at));
      if (faults.length > Math.max(1, positions.length / 3) || !faults.every(isFault)) return [];
      const line = this.lineAt(view, at, positions);
      if (!isLong && this.hasOwnLabels(line, side, other)) return [];
      const distance = at < lines[0] ? lines[0] - at : at - last(lines);
      const overruns = [positions[0] - 1, last(positions) + 1].filter((end) => view.kind(end, at) === "number");
      const tally = {
        nextToPrices: distance === 1,
        nearPrices: distance > 1 && distance <= NEAR,
        levelWithPrices: distance > NEAR,
        gapInAmounts: faults.length,
      };
      return weighed(line, side, tally, { aligned: true, overruns });
    });
  }

  /** A line level with the prices is still a list, if it names their places in another order, or the other side's. */
  private hasOwnLabels({ view, at, positions }: Line, side: Margin, other: Margin): boolean {
    if (!view.text(positions[0], at - 1) || (at >= side.lines[0] && at <= last(side.lines))) return false;
    const [names] = this.labelsAt(view, at, positions);
    if (names?.[0] !== view.name(positions[0], at - 1) || other.positions.length > LONGEST_LIST) return false;
    const [own, others] = [side, other].map((one) => this.labelsAt(one.view, one.lines[0], one.positions));
    return (
      !own.some((labels) => labels.every((name, k) => name === names[k])) &&
      [...own, ...others].some((labels) => labels.every((name) => indexesIn(names).has(name)))
    );
  }

  private listed(side: Margin, other: Margin): Amounts[] {
    const count = side.positions.length;
    if (count < 2 || count > LONGEST_LIST) return [];
    const fitting = this.lists.filter(
      ({ positions: { length } }) => length >= count && length <= count + other.positions.length + 2,
    );
    if (fitting.length === 0) return [];
    const [own, others] = [side, other].map(({ view, lines, positions }) =>
      positions.length > LONGEST_LIST ? [] : this.labelsAt(view, lines[0], positions),
    );
    return fitting.flatMap((list) => {
      const isAlong = (one: Margin, opposite: Margin): boolean =>
        isBeside(list, one) && !this.hasOwnLabels(list, one, opposite);
      if (isAlong(side, other) || isAlong(other, side)) return [];
      const names = namesOf(list);
      const order = orderByName(own, others, names, list);
      const knows = (labels: string[][]): boolean =>
        names.some((line) => labels.some((some) => indexesIn(line).has(some[0])));
      if (!order && (knows(others) || isShuffled(own, names) || !hasLength(list, count))) return [];
      const indexes = order ?? [...side.positions.keys()];
      const line = {
        ...list,
        positions: indexes.map((index) => list.positions[index]),
        values: indexes.map((index) => list.values[index]),
      };
      const strange = !order && own.length > 0 && names.length > 0 && !knows(own);
      const away = list.view.sheet !== side.view.sheet;
      // On another sheet, the edge of a table of other places belongs to another problem.
      if (away && !order && neighboursOf(list, side) > 0) return [];
      // A line along the plan runs the way that its places do.
      const before = (step: number): Kind => list.view.kind(list.positions[0], list.at - step);
      const bordering =
        !order && list.view === side.view && before(1) !== "text" && ![before(1), before(2)].includes("blank");
      const tally = { sameNames: Boolean(order), otherNames: strange, alongPlan: bordering, otherSheet: away };
      return weighed(line, side, tally, { aligned: false, overruns: [] });
    });
  }
}

/** Where each price has a corner of a box of cells, the amounts stand at the start of the boxes. */
function positionsOn({ view, positions }: Margin, at: number): number[] {
  const isBoxed = positions.every(
    (position, k) =>
      positions[k - 1] !== position - 1 &&
      view.kind(position, at) === "blank" &&
      view.kind(position - 1, at) === "number",
  );
  return isBoxed && positions.length > 1 ? positions.map((position) => position - 1) : positions;
}

function endsInNumber(side: Margin, at: number): boolean {
  const positions = positionsOn(side, at);
  return side.view.kind(positions[0], at) === "number" || side.view.kind(last(positions), at) === "number";
}

/** Whether the list is a line of the prices themselves, or one that runs along them. */
function isBeside({ view, at, positions }: Line, side: Margin): boolean {
  const overlaps = positions[0] <= last(side.positions) && last(positions) >= side.positions[0];
  return view === side.view && overlaps && at >= side.lines[0] - REACH && at <= last(side.lines) + REACH;
}

/** A list may end with its total. */
function hasLength({ values, view, at, positions }: Line, count: number): boolean {
  const isTotal = agree(totalOf(values.slice(0, -1)), last(values));
  const labelled = view.says(view.text(last(positions), at - 1), "total");
  return values.length === count ? !labelled : values.length === count + 1 && (isTotal || labelled);
}

/** Where each place is in the list, if the list names them all and no strangers. */
function orderByName(own: string[][], others: string[][], names: string[][], list: Line): number[] | undefined {
  for (const line of names) {
    const indexes = indexesIn(line);
    if (indexes.size < line.length) continue;
    const labels = own.find((some) => indexesIn(some).size === some.length && some.every((name) => indexes.has(name)));
    if (!labels) continue;
    const known = [labels, ...others].map(indexesIn);
    if (line.every((name) => known.some((some) => some.has(name)) || list.view.says(name, "total"))) {
      return labels.map((name) => indexes.get(name) ?? 0);
    }
  }
  // The total at the end of a line has no name.
  if (names.length > 0 || list.positions.length < 3 || !hasLength(list, list.positions.length - 1)) return undefined;
  const shorter = namesBefore(list.view, list.at, list.positions.slice(0, -1), 60);
  return shorter.length > 0 ? orderByName(own, others, shorter, list) : undefined;
}

/** Some of the names match but stand elsewhere, so the order cannot be trusted. */
function isShuffled(own: string[][], names: string[][]): boolean {
  return names.some((line) =>
    own.some((labels) => labels.some((name, k) => line[k] !== name && indexesIn(line).has(name))),
  );
}

/** On how many sides it touches a line of figures that is neither prices nor labels. */
function neighboursOf({ view, at, positions }: Line, side: Margin): number {
  const isPrices = (line: number): boolean =>
    view === side.view && positions[0] === side.positions[0] && line >= side.lines[0] && line <= last(side.lines);
  return [at - 1, at + 1].filter(
    (line) => !isPrices(line) && isFilled(view, line, positions) && !isIndex(view, line, positions),
  ).length;
}

/** Adds what the line itself shows to the evidence of where it stands. */
function weighed(line: Line, side: Margin, standing: Tally, place: Pick<Amounts, "aligned" | "overruns">): Amounts[] {
  const { view, at, positions, values, role, signed } = line;
  if (values.every((value) => value === 0)) return [];
  const width = side.lines.length;
  const sums = (gap: number): boolean => {
    if (width < 2 || width > LONGEST_LIST || at - gap < width) return false;
    const before = side.lines.map((_, step) => at - gap - step - 1);
    return addsUp(view, positions, before, values);
  };
  const summed = sums(0) || sums(1);
  const declared = isAmounts(line) || signed;
  // This runs hundreds of times for the smallest table, and adding to a spread object is many times slower.
  const tally: Tally = Object.assign({}, standing, {
    amountsHeader: isAmounts(line),
    wholeSheet: isAmounts(line) && isWholeSheet(line),
    afterSigns: signed,
    sumsOfBlock: summed && !signed,
    numbering: (!declared || values[0] === 1) && isIndex(view, at, positions),
    manyZeros: !declared && values.filter((value) => value === 0).length >= values.length / 4,
    amongFigures: !declared && neighboursOf(line, side),
    otherHeader: !declared && (role === "cost" || role === "potential" || role === "penalty"),
  });
  return [{ summed, tally, score: scoreOf(tally), ...line, ...place }];
}
