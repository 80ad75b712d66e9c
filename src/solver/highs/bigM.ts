// Three ways to be rid of a big M: make it as small as is needed, cut it down regardless, or leave out what it dwarfs.
import { type LinearModel, productOf, raisedBy, type Row, type Variable, withKnown, withoutFixed } from "../../problem";
import { boundsOf, reachOf, roomAfter, type Side, sideOf, upperRowsOf } from "./bounds";
import { FINE, type Gauge, USUAL } from "./gauge";

/** A larger bound does HiGHS more harm than good. */
const FAR = 1e6;
const PASSES = 3;

/** A short number that is clearly larger: a row that all but binds is as hard on HiGHS as a big M. */
function roundedUp(value: number): number {
  return Number((1.1 * value).toPrecision(2));
}

/** The row with no big M larger than `room`. It allows what it did where the switches leave the least room. */
function cappedAt(row: Row, { origins }: Side, room: number): Row {
  const capped = new Map<number, number>();
  row.variables.forEach((variable, term) => {
    if (origins[term] !== undefined && Math.abs(row.coefficients[term]) > room) capped.set(variable, term);
  });
  const rest = withKnown(row, (variable) => origins[capped.get(variable) ?? -1]);
  if (room === 0 || capped.size === 0) return rest;
  const terms = [...capped.values()];
  const coefficients = terms.map((term) => Math.sign(row.coefficients[term]) * room);
  return raisedBy(
    {
      ...rest,
      variables: [...rest.variables, ...capped.keys()],
      coefficients: [...rest.coefficients, ...coefficients],
    },
    terms.map((term, k) => productOf(coefficients[k], origins[term] ?? 0)),
  );
}

function sidesOf({ variables }: LinearModel, row: Row, gauge: Gauge): [Row, Side][] {
  return upperRowsOf(row).map((upper) => [upper, sideOf(upper, variables, gauge.grainOf(row))]);
}

/** The model with each row that has a coefficient of more than so many grains changed, limit by limit. */
function rewritten(
  model: LinearModel,
  gauge: Gauge,
  grains: number,
  change: (row: Row, side: Side) => Row | [],
): LinearModel {
  const rows = model.rows.flatMap((row) => {
    if (gauge.bigIn(row, grains).length === 0) return row;
    const sides = sidesOf(model, row, gauge);
    const changed = sides.flatMap(([upper, side]) => change(upper, side));
    return sides.every(([upper], k) => upper === changed[k]) ? row : changed;
  });
  return { ...model, rows };
}

export interface Tight {
  model: LinearModel;
  /** A best plan lies within them. */
  bounds: Variable[];
}

/**
 * The model with each big M only as large as a best plan may need. Its plans are plans of the model. Nothing, if no
 * plan is as good as `total`.
 */
export function tightened(wide: LinearModel, gauge: Gauge, total?: number, passes = PASSES): Tight | undefined {
  const own = withoutFixed(wide);
  const sides = own.rows.flatMap((row) => sidesOf(own, row, gauge).map(([, side]) => side));
  // Trying the switches one by one is slow, so it is left to the last pass.
  const switches = passes === 1 ? new Set(own.rows.flatMap((row) => gauge.bigIn(row, FINE))) : [];
  const bounds = boundsOf(own, sides, total, [...switches]);
  if (!bounds) return undefined;
  const { rows } = rewritten(own, gauge, USUAL, (row, side) => {
    const small = reachOf(side, bounds, "most").filter((_, term) => side.origins[term] === undefined);
    const needed = -roomAfter(side.most, small, -1);
    return cappedAt(row, side, needed > 0 ? roundedUp(Math.max(needed, gauge.grainOf(row))) : 0);
  });
  const variables = own.variables.map((variable, k) => {
    const near = (end: "least" | "most"): number => (Math.abs(bounds[k][end]) < FAR ? bounds[k] : variable)[end];
    const [least, most] = [near("least"), near("most")];
    return variable.whole ? { ...variable, least, most, whole: least < most } : variable;
  });
  const model = withoutFixed({ ...own, variables, rows });
  return passes > 1 && gauge.exceeds(model, USUAL) ? tightened(model, gauge, total, passes - 1) : { model, bounds };
}

/** The model with each big M simply cut down. Its plans are plans of the model, but the best may not be among them. */
export function restricted(model: LinearModel, gauge: Gauge): LinearModel {
  return rewritten(model, gauge, FINE, (row, side) => cappedAt(row, side, roundedUp((FINE / 10) * gauge.grainOf(row))));
}

/** The model with only the big terms of the rows that HiGHS cannot be trusted with. No plan beats its best. */
export function relaxed({ model, bounds }: Tight, gauge: Gauge): LinearModel {
  return rewritten(model, gauge, FINE, (row) => {
    const sizes = gauge.sizesIn(row);
    const largest = sizes.reduce((most, size, term) => Math.max(most, size, Math.abs(row.coefficients[term])), 0);
    const isKept = (_: number, term: number): boolean => USUAL * sizes[term] >= largest;
    const small = reachOf({ ...row, origins: [] }, bounds, "least").filter((one, term) => !isKept(one, term));
    const most = roomAfter(row.most, small, 1) / largest;
    const coefficients = row.coefficients.filter(isKept).map((value) => value / largest);
    return most < Infinity ? { variables: row.variables.filter(isKept), coefficients, least: -Infinity, most } : [];
  });
}
