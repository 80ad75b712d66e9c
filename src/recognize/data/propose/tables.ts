// What a frame can be: a list of routes, a grid of them, or a list of places.
import { distinctIn, mapDistinct } from "../../distinct";
import { type Names } from "../../names";
import { says, signIn } from "../../words";
import { type Frame, turned } from "../find/frames";
import { withoutTotals } from "../find/totals";
import { idOf, isLabels, labelsOf, type Line, linesOf, partOf } from "./lines";

/** Names along a table, by position. A blank one repeats the name before it. */
export interface Labels {
  line: Line;
  labels: string[];
  ids: string[];
  /** The line of states or countries that its names take in. */
  region?: Line;
}

export interface RouteList {
  kind: "routes";
  from: Labels;
  to: Labels;
  /** Its headers say which end is which. */
  isDirected: boolean;
  lines: Line[];
}

/** `from` names its rows, and `to` the lines of its `body`. */
export interface Grid {
  kind: "grid";
  from: Labels;
  to: Labels;
  body: Line[];
  /** The lines of words before its figures, such as products. */
  lines: Line[];
  /** Its headers, or the user, say that its rows are this end of the routes. */
  rows?: "from" | "to";
  /** Each line of its body has a header of its own, which says more than a name. */
  isWide?: boolean;
}

export interface PlaceList {
  kind: "places";
  key: Labels;
  lines: Line[];
  /** It is part of a list of routes, which repeats a place's figures on each of its rows. */
  repeats?: boolean;
}

export type RouteTable = RouteList | Grid;

/** A long line of order numbers is never asked for its names, so they are made on demand. */
export function labelsIn(line: Line, names: Names): Labels {
  let [labels, ids]: (string[] | undefined)[] = [];
  return {
    line,
    get labels() {
      let last = "";
      return (labels ??= labelsOf(line).map((label) => (last = label || last)));
    },
    get ids() {
      return (ids ??= mapDistinct(this.labels, (label) => idOf(label, names)));
    },
  };
}

export function shareIn(ids: string[] | ReadonlySet<string>, known: (id: string) => boolean): number {
  const distinct = [...(Array.isArray(ids) ? distinctIn(ids) : ids)];
  return distinct.filter(known).length / (distinct.length || 1);
}

export function bestBy<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** With the state or the country that stands after each name, as in "Salem, OR". */
export function withRegion(
  { lines, names }: Pick<Study, "lines" | "names">,
  { line, labels }: Labels,
): Labels | undefined {
  const region = lines[lines.indexOf(line) + 1];
  if (!region?.isText || !says(region.label, "area")) return undefined;
  const areas = labelsOf(region);
  const whole = labels.map((label, index) => (areas[index] ? `${label}, ${areas[index]}` : label));
  return { line, labels: whole, ids: whole.map((label) => idOf(label, names)), region };
}

/** A program's export may number its rows, under no header, before their names. */
function isRowNumbers([first, second]: Line[]): boolean {
  return (
    !first.label &&
    !first.chosen &&
    Boolean(second?.isText && second.label) &&
    first.entries.every((value, index) => value === Number(first.entries[0]) + index)
  );
}

/** A frame with its lines, and those of them that could name places. Rows of totals are left out. */
export class Study {
  readonly frame: Frame;
  readonly lines: Line[];
  readonly named: Labels[];

  constructor(
    whole: Frame,
    readonly names: Names,
  ) {
    const positions = withoutTotals(whole, names);
    const frame = positions.length > 0 ? { ...whole, positions } : whole;
    const lines = linesOf(frame, names).filter(({ values }, k) => k === 0 || !signIn(values[0]));
    this.lines = isRowNumbers(lines) ? lines.slice(1) : lines;
    this.frame = frame;
    this.named = this.lines.filter(isLabels).map((line) => labelsIn(line, names));
  }

  get figures(): Line[] {
    return this.lines.filter((line) => !line.isText && !partOf(line) && !this.named.some((one) => one.line === line));
  }

  /** Its corner and its titles. */
  get captions(): string[] {
    return [this.lines[0].label, ...this.frame.titles].filter(Boolean);
  }

  /** With its headers for names, and the labels of its rows for headers. */
  turned(lines = this.figures, positions = this.frame.positions): Study {
    const labels = this.named[this.named.length - 1]?.line ?? this.lines[0];
    return new Study(
      turned(
        { ...this.frame, positions },
        labels.at,
        lines.map(({ at }) => at),
      ),
      this.names,
    );
  }

  /** The names in its first line, even where they are bare numbers. */
  get firstLabels(): Labels {
    return this.named[0]?.line === this.lines[0] ? this.named[0] : labelsIn(this.lines[0], this.names);
  }

  asPlaces(key: Labels): PlaceList {
    return { kind: "places", key, lines: this.lines.filter((line) => line !== key.line && line !== key.region) };
  }
}
