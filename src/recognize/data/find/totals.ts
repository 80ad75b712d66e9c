// The rows of a table that only add up others.
import { asShown, type Value } from "../../../workbook";
import { namesPlaces } from "../../headers";
import type { Names } from "../../names";
import { says, saysOnly } from "../../words";
import type { Frame } from "./frames";

/** Labels stand at the start of a row. */
const MOST_LABELS = 4;
const MOST_KNOWN = 20_000;

/** Whether a figure at the foot of a column adds up those above it. */
function isSumOf(foot: Value, above: Value[], fewest = 2): boolean {
  const numbers = above.filter((value) => typeof value === "number");
  return (
    typeof foot === "number" && numbers.length >= fewest && asShown(numbers.reduce((a, b) => a + b)) === asShown(foot)
  );
}

/** The indexes of the figures that each add up those that follow, as a compact pivot table has them, if all are so grouped. */
function subtotalsIn(figures: Value[]): number[] {
  const heads: number[] = [];
  let left = 0;
  for (const [index, figure] of figures.entries()) {
    if (typeof figure !== "number" || left < 0) return [];
    if (left === 0 && figure > 0) heads.push(index);
    left = left === 0 ? figure : Number((left - figure).toFixed(6));
  }
  return left === 0 ? heads : [];
}

/** Says whether a label has the word. Labels that differ only in their digits, as IDs do, are looked at once. */
function totalTeller(): (label: Value) => boolean {
  const known = new Map<Value, boolean>();
  return (label) => {
    if (typeof label !== "string") return false;
    let isTotal = known.get(label);
    if (isTotal === undefined) {
      const words = label.replace(/\d+/g, "0");
      known.set(words, (isTotal = known.get(words) ?? says(words, "total")));
      if (known.size < MOST_KNOWN) known.set(label, isTotal);
    }
    return isTotal;
  };
}

function valuesOf({ sheet, down }: Frame): (position: number, line: number) => Value {
  return (position, line) => (down ? sheet.values[position]?.[line] : sheet.values[line]?.[position]);
}

/** "Total North" is one if it adds up the rows since the last, or all of them. */
function groupTotalsIn(frame: Frame, known: Set<number>): number[] {
  const { lines, positions } = frame;
  const valueAt = valuesOf(frame);
  const hasTotal = totalTeller();
  const isSubtotal = (position: number): boolean => /^sub|^итого/i.test(String(valueAt(position, lines[0])));
  const found: number[] = [];
  const items: number[] = [];
  let block = 0;
  for (const position of positions) {
    const addsUp = (from: number): boolean =>
      lines.some((line) =>
        isSumOf(
          valueAt(position, line),
          items.slice(from).map((one) => valueAt(one, line)),
          isSubtotal(position) ? 1 : 2,
        ),
      );
    const isNew = hasTotal(valueAt(position, lines[0])) && !known.has(position) && (addsUp(block) || addsUp(0));
    if (isNew) found.push(position);
    if (isNew || known.has(position)) block = items.length;
    else items.push(position);
  }
  // Alone among the rows, "Total Oil Depot" adds up by chance.
  return found.length === 1 && block < items.length && !isSubtotal(found[0]) ? [] : found;
}

/** A frame's positions but for Total, a pivot table's "Mill Total" and a last sum with no label. */
export function withoutTotals(frame: Frame, names: Names): number[] {
  const { head = -1, lines, positions } = frame;
  const valueAt = valuesOf(frame);
  const totals = new Set<number>();
  for (const line of lines.slice(0, MOST_LABELS)) {
    const header = valueAt(head, line);
    if (line !== lines[0] && !says(header, "product", "period") && !namesPlaces(String(header ?? ""))) continue;
    const hasTotal = totalTeller();
    let group = "";
    for (const position of positions) {
      const label = valueAt(position, line);
      if (typeof label !== "string") continue;
      if (hasTotal(label) && (saysOnly(label.replace(group, ""), "total") || saysOnly(label, "total")))
        totals.add(position);
      else group = label;
    }
  }
  for (const position of groupTotalsIn(frame, totals)) totals.add(position);
  const rest = positions.filter((position) => !totals.has(position));
  // Under a list of routes, "Total cost" stands where a route has two names.
  const namesIn = (position: number): Value[] =>
    lines.map((line) => valueAt(position, line)).filter((value) => names.key(value));
  const isResult = ([label, other]: Value[]): boolean =>
    other === undefined &&
    saysOnly(label, "total", "objective", "cost", "gain", "minimize", "maximize", "volume", "plan");
  while (rest.length > 1 && namesIn(rest[0]).length > 1 && isResult(namesIn(rest[rest.length - 1]))) rest.pop();
  // Its grand total is half of all its figures.
  const figures = totals.size === 1 ? rest.map((position) => valueAt(position, lines[lines.length - 1])) : [];
  const heads = subtotalsIn(figures);
  if (
    isSumOf(
      valueAt([...totals][0], lines[lines.length - 1]),
      heads.map((index) => figures[index]),
    )
  ) {
    const dropped = new Set(heads);
    return rest.filter((_, index) => !dropped.has(index));
  }
  const final = rest[rest.length - 1];
  const isBareSum =
    lines.every((line) => !names.key(valueAt(final, line))) &&
    valueAt(final, lines[0]) === undefined &&
    lines.some((line) =>
      isSumOf(
        valueAt(final, line),
        rest.slice(0, -1).map((position) => valueAt(position, line)),
      ),
    );
  return isBareSum ? rest.slice(0, -1) : rest;
}
