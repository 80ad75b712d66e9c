// How far each variable of a model need ever go.
import { type LinearModel, type Row, signOf, type Variable, withKnown } from "../../problem";
import { USUAL } from "./gauge";

/** One limit of a row, as Σ coefficient × (variable − origin) ≤ most. */
export interface Side extends Pick<Row, "variables" | "coefficients" | "most"> {
  /** For a term with a big M, the value at which it leaves the least room. Measured from there, M cancels exactly. */
  origins: (number | undefined)[];
  /** How far the limit may be off, by the rounding that made it. */
  doubt: number;
}

/** Every bound is widened by this share of the numbers that it comes from, so that rounding never cuts off a plan. */
const MARGIN = 1e-9;
/** Each round takes a bound one row further. */
const ROUNDS = 20;
/** Each switch that is tried takes a few rounds over all the terms. */
const MOST_TERMS_TRIED = 500_000;

export function isSwitch({ least, most, whole }: Variable): boolean {
  return whole && most - least === 1;
}

export function limitedTo(model: LinearModel, variable: number, least: number, most: number): LinearModel {
  return { ...model, variables: model.variables.map((own, k) => (k === variable ? { ...own, least, most } : own)) };
}

/** A row as up to two that have only an upper limit. */
export function upperRowsOf(row: Row): Row[] {
  const { least, most, swallowed = 0 } = row;
  const coefficients = row.coefficients.map((value) => -value);
  const turned = { ...row, coefficients, least: -Infinity, most: -least, swallowed: -swallowed };
  return [...(most < Infinity ? [{ ...row, least: -Infinity }] : []), ...(least > -Infinity ? [turned] : [])];
}

/** `row` has only an upper limit. */
export function sideOf(row: Row, variables: Variable[], grain: number): Side {
  const originOf = (variable: number, coefficient: number): number | undefined => {
    const { least, most, whole } = variables[variable];
    const end = coefficient > 0 ? most : least;
    return whole && Math.abs(coefficient) > USUAL * grain && Number.isInteger(end) ? end : undefined;
  };
  const origins = row.variables.map((variable, term) => originOf(variable, row.coefficients[term]));
  return {
    variables: row.variables,
    coefficients: row.coefficients,
    origins,
    most: withKnown(row, originOf).most,
    doubt: 1e-6 * grain,
  };
}

/** The least or the most that each term can come to. */
export function reachOf(side: Omit<Side, "doubt">, bounds: Variable[], end: "least" | "most"): number[] {
  return side.variables.map((variable, term) => {
    const coefficient = side.coefficients[term];
    const own = coefficient > 0 === (end === "most") ? bounds[variable].most : bounds[variable].least;
    return coefficient && coefficient * (own - (side.origins[term] ?? 0));
  });
}

/** The limit less these terms: rather too much for `way` 1, and too little for -1. Endless terms all go that way. */
export function roomAfter(most: number, terms: number[], way: number): number {
  return terms.reduce(
    (room, term) => room - term + way * MARGIN * Math.abs(term),
    most + way * MARGIN * Math.abs(most),
  );
}

/** For each term, the value of its variable that just fills the side while the others are at one end. */
function fillersOf(side: Side, bounds: Variable[], end: "least" | "most"): number[] {
  const way = end === "least" ? 1 : -1;
  const terms = reachOf(side, bounds, end).map((term) => way * MARGIN * Math.abs(term) - term);
  // Sums from both ends, as taking a big term off the whole sum would lose the small ones.
  const after = terms.map(() => 0);
  for (let term = terms.length - 1; term > 0; term--) after[term - 1] = after[term] + terms[term];
  let before = roomAfter(side.most, [], way) + way * side.doubt;
  return terms.map((own, term) => {
    const coefficient = side.coefficients[term];
    const step = (before + after[term]) / coefficient;
    before += own;
    // A whole number is rounded before its origin is added, which would swallow a tiny step.
    const rounded = coefficient > 0 ? Math.floor(step) : Math.ceil(step);
    return (side.origins[term] ?? 0) + (bounds[side.variables[term]].whole ? rounded : step);
  });
}

/**
 * Bounds within which a best plan lies, if any plan is as good as `total`. Nothing, if none is. Each of `switches` is
 * tried at both its values, which bounds an amount that either the one row limits or the other.
 */
export function boundsOf(
  model: LinearModel,
  sides: Side[],
  total: number | undefined,
  switches: number[],
): Variable[] | undefined {
  const terms = sides.reduce((sum, { variables }) => sum + variables.length, 0);
  let bounds = narrowed(model, sides, total);
  for (const variable of switches.slice(0, MOST_TERMS_TRIED / terms)) {
    if (!bounds || !isSwitch(bounds[variable])) continue;
    const variables = bounds;
    const [one, other = one] = [variables[variable].least, variables[variable].most]
      .map((value) => narrowed(limitedTo({ ...model, variables }, variable, value, value), sides, total))
      .filter((found) => found !== undefined);
    bounds = one?.map((own, k) => ({
      ...own,
      least: Math.min(own.least, other[k].least),
      most: Math.max(own.most, other[k].most),
    }));
  }
  return bounds;
}

/** A variable stops where a row stops it, and also where going further would not pay and no row could ask for it. */
function narrowed(model: LinearModel, ofRows: Side[], total?: number): Variable[] | undefined {
  const bounds = model.variables.map((variable) => ({ ...variable }));
  const costs = bounds.map(({ cost }) => signOf(model) * cost);
  const sides = total === undefined ? ofRows : [...ofRows, cutoffOf(model, costs, total)];
  let hasMoved = true;
  const limit = (variable: number, end: "least" | "most", bound: number): void => {
    const own = bounds[variable];
    const way = end === "most" ? 1 : -1;
    if (!Number.isFinite(bound) || way * bound >= way * own[end]) return;
    hasMoved ||= Math.abs(own[end] - bound) > 0.01 * Math.abs(bound);
    own[end] = bound;
  };
  const isEmpty = (): boolean => bounds.some(({ least, most }) => least > most);
  for (let round = 0; round < ROUNDS && hasMoved; round++) {
    hasMoved = false;
    for (const side of sides)
      fillersOf(side, bounds, "least").forEach((filler, term) =>
        limit(side.variables[term], side.coefficients[term] > 0 ? "most" : "least", filler),
      );
    if (isEmpty()) return undefined;
    const asked = askedOf(ofRows, bounds);
    costs.forEach((cost, variable) => {
      const [low, high] = asked[variable];
      if (cost >= 0) limit(variable, "most", Math.max(bounds[variable].least, high));
      if (cost <= 0) limit(variable, "least", Math.min(bounds[variable].most, low));
    });
  }
  return bounds;
}

/** For each variable, how low and how high a row may need it to go, wherever the others are. */
function askedOf(sides: Side[], bounds: Variable[]): [low: number, high: number][] {
  const asked = bounds.map((): [number, number] => [Infinity, -Infinity]);
  for (const side of sides)
    fillersOf(side, bounds, "most").forEach((filler, term) => {
      const own = asked[side.variables[term]];
      if (side.coefficients[term] > 0) own[0] = Math.min(own[0], filler);
      else own[1] = Math.max(own[1], filler);
    });
  return asked;
}

function cutoffOf(model: LinearModel, costs: number[], total: number): Side {
  const variables = [...costs.keys()].filter((variable) => costs[variable] !== 0);
  const most = signOf(model) * (total - (model.fixedCost ?? 0)) + MARGIN * Math.abs(total);
  return { variables, coefficients: variables.map((variable) => costs[variable]), origins: [], most, doubt: 0 };
}
