// A long linear programme, most of whose variables end at 0. HiGHS gets the likely ones, and then any that would pay.
import type { LinearModel } from "../../problem";
import { indexesOfLeast } from "../order";
import { type Highs, type Run, run, type RunOptions } from "./engine";

/** So many doubtful variables are taken for each row, at the start and at most in each later round. */
const TAKEN = 0.4;
/** A variable that gains less for each unit than this share of its cost is within HiGHS's own tolerance. */
const TOLERANCE = 1e-9;

function restricted(model: LinearModel, kept: number[]): LinearModel {
  const numbers = new Int32Array(model.variables.length).fill(-1);
  kept.forEach((variable, index) => (numbers[variable] = index));
  return {
    ...model,
    variables: kept.map((variable) => model.variables[variable]),
    rows: model.rows.map(({ variables, coefficients, least, most }) => ({
      least,
      most,
      variables: variables.filter((variable) => numbers[variable] >= 0).map((variable) => numbers[variable]),
      coefficients: coefficients.filter((_, term) => numbers[variables[term]] >= 0),
    })),
  };
}

/** The variables that would improve the total at these shadow prices. */
function paying({ variables, rows, sense }: LinearModel, shadowPrices: number[]): number[] {
  const worths = new Float64Array(variables.length);
  rows.forEach(({ variables: own, coefficients }, row) => {
    for (let term = 0; term < own.length; term++) worths[own[term]] += coefficients[term] * shadowPrices[row];
  });
  const sign = sense === "max" ? -1 : 1;
  const found: number[] = [];
  variables.forEach(({ cost }, k) => sign * (cost - worths[k]) < -TOLERANCE * (1 + Math.abs(cost)) && found.push(k));
  return found;
}

/**
 * `doubts` say how unlikely each variable is to be used, from 0. Any that is in doubt must be allowed to be 0. The
 * status "none" says only that the likely variables allow no plan.
 */
export function sift(highs: Highs, model: LinearModel, doubts: Float64Array, options: RunOptions): Run {
  const taken = Math.ceil(TAKEN * model.rows.length);
  const chosen = new Set(
    indexesOfLeast(
      doubts,
      doubts.reduce((count, doubt) => count + Number(doubt === 0), taken),
    ),
  );
  for (let basis: Run["basis"]; ;) {
    const kept = [...chosen];
    const reached = run(highs, restricted(model, kept), { ...options, basis });
    basis = reached.basis;
    const more = reached.shadowPrices
      ? paying(model, reached.shadowPrices).filter((variable) => !chosen.has(variable))
      : [];
    if (more.length === 0) {
      const amounts = reached.amounts && new Array<number>(model.variables.length).fill(0);
      if (amounts) reached.amounts?.forEach((amount, index) => (amounts[kept[index]] = amount));
      return { ...reached, amounts };
    }
    for (const variable of more.sort((a, b) => doubts[a] - doubts[b]).slice(0, taken)) chosen.add(variable);
  }
}
