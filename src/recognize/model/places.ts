import { addressOf, type Cell, formulaAt, keyOf, type Snapshot, tidy, type Value, valueAt } from "../../workbook";
import { labelsBeside, textAt } from "../labels";
import { says } from "../words";
import { isMixed } from "./balances";
import { captionOf } from "./captions";
import type { Graph, Leaning } from "./graph";
import { isPlanList, type Model } from "./model";

const FAR = 60;

/** How much each sign counts towards a balance being a source's. Each outweighs all that follow it. */
const WEIGHTS = { namedFirstOnRoute: 100, wordsRoundLimit: 10, onlyUpperBound: 1, addsAlongRow: 0.01 };

/** What is typed just left of a total, which may be a place's number. */
function labelAt(snapshot: Snapshot, cell: Cell): string | undefined {
  const typed = [1, 2, 3]
    .map((step) => ({ ...cell, column: cell.column - step }))
    .filter((one) => !formulaAt(snapshot, one));
  const number = typed.map((one) => valueAt(snapshot, one)).find((value) => value !== undefined);
  return captionOf(snapshot, cell, "left", 3) ?? (Number.isInteger(number) ? String(number) : undefined);
}

export function leaningIn(snapshot: Snapshot, { plan, constraints }: Model): Leaning {
  const idOf = (value: Value): string => tidy(String(value ?? "")).toLowerCase();
  const labels = new Set(
    constraints.filter(({ expression }) => expression.terms.size > 0).map(({ cell }) => idOf(labelAt(snapshot, cell))),
  );
  labels.delete("");
  const hasRowEach = new Set(plan.map(({ row }) => row)).size === plan.length;
  return (balance) => {
    const [{ cell, limit = cell }] = balance.constraints;
    const words = (["left", "above"] as const).map((side) => captionOf(snapshot, limit, side, FAR));
    const byWords =
      Number(words.some((text) => says(text, "supply"))) - Number(words.some((text) => says(text, "demand")));
    const name = idOf(labelAt(snapshot, cell));
    const [[variable, sign]] = balance.signs;
    // The first two places that a route's row names are its ends, on whichever side of the plan they stand.
    const texts = Array.from({ length: Math.min(plan[variable].column, FAR) + 6 }, (_, column) =>
      column === plan[variable].column ? "" : idOf(valueAt(snapshot, { ...plan[variable], column })),
    )
      .filter((text) => labels.has(text))
      .slice(0, 2);
    const byName =
      hasRowEach && texts.length === 2 && texts.includes(name) ? sign * (texts.indexOf(name) === 0 ? 1 : -1) : 0;
    if (isMixed(balance)) return WEIGHTS.namedFirstOnRoute * byName;
    const bySign = Number(!balance.low) - Number(!balance.high);
    const alongRow = [...balance.signs.keys()].every((other) => plan[other].row === plan[variable].row);
    return (
      WEIGHTS.namedFirstOnRoute * byName +
      WEIGHTS.wordsRoundLimit * byWords +
      WEIGHTS.onlyUpperBound * bySign +
      WEIGHTS.addsAlongRow * Number(alongRow)
    );
  };
}

/** A label for each node: from the plan's own headers where it is a grid, or else from beside the node's total. */
function labelsOf(snapshot: Snapshot, { plan }: Model, { nodes }: Graph, prices: (Cell | undefined)[]): string[] {
  const limits = nodes.flatMap(({ constraints: [{ cell, limit }] }) => (limit ? [cell, limit] : [cell]));
  const isGrid = !isPlanList({ plan });
  const lines = new Map<string, { side: "left" | "above"; nodes: number[]; variables: number[] }>();
  nodes.forEach(({ signs }, node) => {
    const cells = [...signs.keys()].map((variable) => plan[variable]);
    const side = cells.every(({ row }) => row === cells[0].row)
      ? "left"
      : cells.every(({ column }) => column === cells[0].column)
        ? "above"
        : undefined;
    if (!isGrid || !side || cells.length < 2) return;
    const key = `${side} ${side === "left" ? cells[0].column : cells[0].row}`;
    const line = lines.get(key) ?? { side, nodes: [], variables: [] };
    lines.set(key, { side, nodes: [...line.nodes, node], variables: [...line.variables, Math.min(...signs.keys())] });
  });
  const names = new Map<number, string>();
  for (const { side, nodes: own, variables } of lines.values()) {
    const [byPlan, byPrices] = [plan, prices].map((cells) => {
      const line = variables.flatMap((variable) => cells[variable] ?? []);
      return line.length === own.length ? labelsBeside(snapshot, line, side, [...limits, ...plan]) : undefined;
    });
    const worded = [byPlan, byPrices].find((labels) => labels?.every((label) => /\p{L}/u.test(label)));
    (worded ?? byPlan ?? byPrices)?.forEach((label, index) => names.set(own[index], label));
  }
  const stacked = (cell: Cell): boolean =>
    nodes.filter(({ constraints }) => constraints[0].cell.column === cell.column).length > 1;
  return nodes.map(
    ({ constraints: [{ cell }] }, node) =>
      names.get(node) ||
      (!isGrid && labelAt(snapshot, cell)) ||
      (captionOf(snapshot, cell, stacked(cell) || !isGrid ? "left" : "above", FAR) ?? ""),
  );
}

const MOST_SAMPLED = 1000;

/** Whether most lines of a list of plan cells name the places at their ends, as a list of routes does. */
function namesItsEnds(snapshot: Snapshot, { plan, constraints }: Model, { arcs }: Graph, names: string[]): boolean {
  const coefficients = new Set(
    constraints.flatMap(({ expression }) => [...expression.terms.values()].flatMap(({ cells }) => cells.map(keyOf))),
  );
  const along = plan.every(({ column }) => column === plan[0].column) ? "column" : "row";
  const every = Math.ceil(plan.length / MOST_SAMPLED);
  const sample = [...plan.entries()].filter(([variable]) => variable % every === 0);
  const named = sample.filter(([variable, cell]) => {
    const texts = Array.from({ length: 2 * FAR }, (_, step) => ({ ...cell, [along]: cell[along] - FAR + step }))
      .filter((other) => other[along] !== cell[along] && valueAt(snapshot, other) !== undefined)
      .filter((other) => !coefficients.has(keyOf(other)))
      .map((other) => textAt(snapshot, other).toLowerCase());
    const ends = [arcs[variable].tail, arcs[variable].head].flatMap((node) => names[node ?? -1]?.toLowerCase() ?? []);
    return ends.every((name) => texts.some((text) => text === name || (name.length > 1 && text.includes(name))));
  });
  return 2 * named.length > sample.length;
}

/**
 * A name for each node, with its total's address where its label is missing or shared. `isLabelled` says that the sheet
 * itself speaks of places and routes, and that its sums do not merely happen to form a flow.
 */
export function placesOf(
  snapshot: Snapshot,
  model: Model,
  graph: Graph,
  prices: (Cell | undefined)[],
): { names: string[]; isLabelled: boolean } {
  const { nodes } = graph;
  const labels = labelsOf(snapshot, model, graph, prices);
  // A source and a destination may share a name, as they do when both are numbered.
  const keys = labels.map((label, node) => `${[...nodes[node].signs.values()][0] > 0} ${label}`);
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const names = labels.map((label, node) => {
    const { cell } = nodes[node].constraints[0];
    const address = addressOf(cell, cell.sheet);
    return label && counts.get(keys[node]) === 1 ? label : label ? `${label} (${address})` : address;
  });
  const isLabelled = isPlanList(model)
    ? namesItsEnds(snapshot, model, graph, names)
    : 2 * names.filter((name, node) => name === labels[node]).length > names.length;
  return { names, isLabelled };
}
