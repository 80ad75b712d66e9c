// Gathers the rows of a history into a short list of demands, and one of shipments.
import type { ColumnRole, Span, Value } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { attached } from "../../remembered";
import { says } from "../../words";
import { periodIn } from "../calendar";
import { labelAt } from "../find/frames";
import type { Field, Listed, Routed } from "./field";
import { fateOf, type History, isUnitPrice } from "./history";
import { cellIn, type Line, type Pivot } from "./lines";
import type { Labels } from "./tables";

export interface Pivoted extends History {
  orders: Listed;
  /** Where it names the sources: what went over each lane in each period, and what the lane cost in all. */
  shipments?: Routed;
  lanes?: Routed;
  /** The statuses that count, and how many rows the others had. */
  counted: string[];
  dropped: Map<string, number>;
  returns: number;
  /** A row whose date is none, where the dates count. */
  undated?: number;
}

/** Makes the lines of a table that has a row for each group of a history's rows. */
interface Table {
  key(labels: Labels): Labels;
  worded(field: Field): Field;
  figures(field: Field, kind: Pivot["kind"], role?: ColumnRole): Field;
  /** Its products and periods. */
  parts: Field[];
}

const DAY_MS = 86_400_000;

/** As in 2027-03-01, 2027-W09 or 2027-03. An ISO week is in the year of its Thursday. */
function periodOf(day: number, every: Span): string {
  const thursday = new Date((day - ((day + 3) % 7) + 3) * DAY_MS);
  const year = thursday.getUTCFullYear();
  const week = Math.floor((thursday.getTime() - Date.UTC(year, 0)) / (7 * DAY_MS)) + 1;
  if (every === "week") return `${year}-W${String(week).padStart(2, "0")}`;
  return new Date(day * DAY_MS).toISOString().slice(0, every === "month" ? 7 : 10);
}

/** By row. Of 03/04/2027 and its like, the reading is taken that suits more of the dates, and then spans less time. */
function periodsIn(line: Line, every: Span): (string | undefined)[] {
  const labels = new Map<Value, string>();
  line.entries.forEach(
    (value, index) => labels.has(value) || labels.set(value, labelAt(line.frame, cellIn(line, index))),
  );
  const [{ days }] = [false, true]
    .map((isMonthFirst) => {
      const own = new Map<Value, number>();
      let [first, last] = [Infinity, -Infinity];
      for (const [value, label] of labels) {
        const { unit, index = 0 } = periodIn(label, isMonthFirst) ?? {};
        if (unit !== "day") continue;
        own.set(value, index);
        [first, last] = [Math.min(first, index), Math.max(last, index)];
      }
      return { days: own, span: last - first };
    })
    .sort((a, b) => b.days.size - a.days.size || a.span - b.span);
  const periods = new Map([...days].map(([value, day]) => [value, periodOf(day, every)]));
  return line.entries.map((value) => periods.get(value));
}

/** The rows that are alike in each of these, in the order in which they first appear. */
function grouped(rows: number[], keys: unknown[][]): number[][] {
  type Node = { next?: Map<unknown, Node>; rows?: number[] };
  const root: Node = {};
  const groups: number[][] = [];
  for (const row of rows) {
    let node = root;
    for (const key of keys) {
      const next = (node.next ??= new Map<unknown, Node>());
      node = next.get(key[row]) ?? (next.set(key[row], {}).get(key[row]) as Node);
    }
    if (!node.rows) groups.push((node.rows = []));
    node.rows.push(row);
  }
  return groups;
}

/** The rows that count. Where the user has ticked the statuses, none of those is left out. */
function sifted({
  fields,
  to,
}: History): Pick<Pivoted, "counted" | "dropped"> & { rows: number[]; returned: Set<number> } {
  const [counted, dropped, returned] = [new Set<string>(), new Map<string, number>(), new Set<number>()];
  let rows = [...to.ids.keys()];
  for (const { line } of fields.filter(({ role }) => role === "status")) {
    const isFlag = says(line.label, "closed", "rejection");
    const words = [...distinctIn(line.values)];
    const having = (fate: string): Set<Value> => new Set(words.filter((word) => fateOf(word, line.label) === fate));
    const [returns, out] = [having("returned"), line.mapped?.only ? new Set() : having("dropped")];
    for (const word of words) if (!isFlag && !out.has(word) && !returns.has(word)) counted.add(String(word));
    rows = rows.filter((row) => {
      const word = line.entries[row];
      if (returns.has(word)) returned.add(row);
      const name = isFlag ? line.label : String(word);
      return !out.has(word) || !dropped.set(name, (dropped.get(name) ?? 0) + 1);
    });
  }
  return { rows, returned, counted: [...counted], dropped };
}

function pivot(history: History): Pivoted {
  const { study, fields, from, to, every } = history;
  const having = (...roles: ColumnRole[]): Field[] => fields.filter(({ role }) => roles.includes(role));
  const [{ line: quantity }] = having("demand");
  const [date] = every === "all" ? [] : having("date");
  const { rows, returned, ...statuses } = sifted(history);
  const dated = date ? periodsIn(date.line, every) : [];
  const periods = new Set(dated.filter(Boolean)).size > 1 ? dated : undefined;
  const products = having("product");
  const parts = [...products.map(({ line }) => line.entries), ...(periods ? [periods] : [])];
  const isReturn = (row: number): boolean => returned.has(row) || Number(quantity.entries[row]) < 0;

  // A group stands at its first row.
  const tableOf = (groups: number[][]): Table => {
    const firsts = <T>(all: T[]): T[] => groups.map(([row]) => all[row]);
    const { positions, unfiltered = positions } = study.frame;
    const frame = { ...study.frame, unfiltered, positions: firsts(positions), isPivot: true };
    const lineOf = (line: Line, more?: Partial<Line>): Line => {
      const entries = firsts(line.entries);
      return { ...line, frame, entries, values: entries.filter((value) => value !== undefined), ...more };
    };
    const worded = (field: Field): Field => ({ ...field, line: lineOf(field.line) });
    return {
      worded,
      key: ({ line, labels, ids }: Labels): Labels => ({
        line: lineOf(line),
        labels: firsts(labels),
        ids: firsts(ids),
      }),
      figures: (field: Field, kind: Pivot["kind"], role = field.role): Field => ({
        ...field,
        role,
        line: lineOf(field.line, { pivot: { kind, groups, returned, whole: field.line, quantity } }),
      }),
      parts: [
        ...products.map(worded),
        ...(periods
          ? [{ ...date, role: "period" as const, line: lineOf(date.line, { labels: firsts(periods) as string[] }) }]
          : []),
      ],
    };
  };
  const routedOf = (table: Table, source: Labels, own: Field[]): Routed => ({
    table: { kind: "routes", from: table.key(source), to: table.key(to), isDirected: true, lines: [] },
    fields: own,
  });

  const orders = tableOf(grouped(rows, [to.ids, ...parts]));
  const geography = having("town", "region", "zip", "latitude", "longitude").map(orders.worded);
  const sent = from && tableOf(grouped(rows, [from.ids, to.ids, ...parts]));
  const charged = rows.filter((row) => !isReturn(row));
  const lanes = from && having("cost", "distance").length > 0 && tableOf(grouped(charged, [from.ids, to.ids]));
  return {
    ...history,
    ...statuses,
    returns: rows.length - charged.length,
    undated: periods && rows.find((row) => !periods[row]),
    orders: {
      list: { kind: "places", key: orders.key(to), lines: [] },
      fields: [orders.figures(having("demand")[0], "sum"), ...orders.parts, ...geography],
    },
    shipments: sent && routedOf(sent, from, [sent.figures(having("demand")[0], "sum", "plan"), ...sent.parts]),
    lanes: lanes
      ? routedOf(lanes, from, [
          ...having("cost").map((field) => ({
            ...lanes.figures(field, isUnitPrice(field.line) ? "mean" : "perUnit"),
            adds: true,
          })),
          ...having("distance").map((field) => lanes.figures(field, "mean")),
        ])
      : undefined,
  };
}

export const pivoted = attached(pivot);

/** With the names that the routes go by, where a list of customers has both. `aliases` are by id. */
export function renamed(history: Pivoted, aliases: Map<string, { id: string; label: string }>): Pivoted {
  const named = ({ line, labels, ids }: Labels): Labels => ({
    line,
    labels: ids.map((id, index) => aliases.get(id)?.label ?? labels[index]),
    ids: ids.map((id) => aliases.get(id)?.id ?? id),
  });
  const routedOf = (one?: Routed): Routed | undefined =>
    one && { ...one, table: { ...one.table, from: named(one.table.from), to: named(one.table.to) } };
  const { orders, shipments, lanes } = history;
  return {
    ...history,
    orders: { ...orders, list: { ...orders.list, key: named(orders.list.key) } },
    shipments: routedOf(shipments),
    lanes: routedOf(lanes),
  };
}
