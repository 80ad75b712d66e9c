// Better prices for the relaxation, by the volume algorithm of Barahona and Anbil: each step follows a running mean of
// what the nodes lack, and the same mean of the sites chosen tells how far each is worth opening.
import type { Statuses } from "./layout";
import type { Relaxation, Relaxed } from "./relaxation";

export interface Ascent extends Relaxed {
  prices: Float64Array;
  /** By site, from 0 to 1. */
  shares: Float64Array;
}

/** The part that each new answer has in the running means. */
const NEWEST = 0.12;
/** The part of the way to its goal that a step goes: at first, and its factors after a good step and a bad one. */
const PACE = { first: 0.3, least: 0.001, most: 2, good: 1.3, bad: 0.9 };
/** How far above the bound the goal lies, as a share of the bound's terms. */
const AIM = { least: 0.001, most: 0.1 };

/** It ends early once the bound reaches `enough`. */
export function ascend(
  relaxation: Relaxation,
  from: Float64Array,
  statuses: Statuses,
  steps: number,
  enough: number,
): Ascent {
  const { lacks, volumes } = relaxation;
  const weights = volumes.map((volume) => (volume > 0 ? 1 / volume : 0));
  let prices: Float64Array = from.slice();
  let trial: Float64Array = from.slice();
  let best = relaxation.solve(prices, statuses);
  const direction = lacks.slice();
  const shares = Float64Array.from(best.open);
  let pace = PACE.first;
  for (let step = 0; step < steps && best.bound < enough; step++) {
    relaxation.tolls.keepSigns(prices, direction);
    let norm = 0;
    for (let node = 0; node < prices.length; node++) norm += weights[node] * direction[node] ** 2;
    if (norm < 1e-18) break;
    const size = best.size || 1;
    const length = (pace * Math.max(AIM.least * size, Math.min(enough - best.bound, AIM.most * size))) / norm;
    for (let node = 0; node < prices.length; node++)
      trial[node] = prices[node] + length * weights[node] * direction[node];
    relaxation.tolls.keepSigns(trial);
    const reached = relaxation.solve(trial, statuses);

    let along = 0;
    for (let node = 0; node < prices.length; node++) {
      along += weights[node] * direction[node] * lacks[node];
      direction[node] += NEWEST * (lacks[node] - direction[node]);
    }
    for (let site = 0; site < shares.length; site++) shares[site] += NEWEST * (reached.open[site] - shares[site]);
    if (reached.bound > best.bound) {
      best = reached;
      [prices, trial] = [trial, prices];
      if (along > 0) pace = Math.min(PACE.most, pace * PACE.good);
    } else pace = Math.max(PACE.least, pace * PACE.bad);
  }
  return { ...best, prices, shares };
}
