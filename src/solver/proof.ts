import { fromUnits, toUnits } from "./decimal";
import type { Flow, Network } from "./network";

/**
 * Checks the conditions of optimality stated in network.ts, exactly and on every route. It takes nothing on trust
 * from the search and shares no code with it. Returns the first flaw, or undefined when the flow is proven optimal.
 */
export function flawIn(network: Network, flow: Flow): string | undefined {
  const { least, most, first, heads, isTable, costs, capacities, minimums } = network;
  const { loads, potentials, amountPlaces, pricePlaces } = flow;
  const outflows = potentials.map(() => 0n);
  const rough = Float64Array.from(potentials, (units) => fromUnits(units, pricePlaces));
  const signOfReducedCost = exactSigns(flow);

  /** An amount may be above its lower bound only if that does not cost, and below its upper only if more would not pay. */
  const isSettled = (units: bigint, low: number, high: number, sign: number): boolean => {
    const aboveLow = low === -Infinity ? 1n : units - toUnits(low, amountPlaces);
    const belowHigh = high === Infinity ? 1n : toUnits(high, amountPlaces) - units;
    return (sign > 0 ? aboveLow === 0n : aboveLow >= 0n) && (sign < 0 ? belowHigh === 0n : belowHigh >= 0n);
  };

  let nextLoad = 0;
  let loadedRoute = loads[0]?.route ?? -1;
  for (let tail = 0; tail < least.length; tail++) {
    const offset = isTable ? first[tail] : 0;
    const atTail = rough[tail];
    for (let route = first[tail], end = first[tail + 1]; route < end; route++) {
      const cost = costs[route];
      const head = heads[route - offset];
      if (route !== loadedRoute) {
        if (minimums && minimums[route] > 0) return `route ${route} is below its minimum`;
        const doubt = 1e-15 * (Math.abs(cost) + Math.abs(atTail) + Math.abs(rough[head]));
        if (cost + atTail - rough[head] > doubt || cost === Infinity || capacities?.[route] === 0) continue;
        if (signOfReducedCost(cost, tail, head) < 0) return `route ${route} would lower the cost`;
        continue;
      }
      const { units } = loads[nextLoad++];
      loadedRoute = loads[nextLoad]?.route ?? -1;
      outflows[tail] += units;
      outflows[head] -= units;
      if (cost === Infinity) return `route ${route} is closed`;
      const sign = signOfReducedCost(cost, tail, head);
      if (!isSettled(units, minimums?.[route] ?? 0, capacities?.[route] ?? Infinity, sign)) {
        return `route ${route} should carry another amount`;
      }
    }
  }
  if (nextLoad < loads.length) return `route ${loadedRoute} is out of order`;
  const node = outflows.findIndex((units, k) => !isSettled(units, least[k], most[k], -Number(potentials[k])));
  return node < 0 ? undefined : `node ${node} should send another amount`;
}

/** Ties are common, so short decimals are compared as whole doubles and only long ones as BigInts. */
function exactSigns({ potentials, pricePlaces }: Flow): (cost: number, tail: number, head: number) => number {
  const factor = pricePlaces <= 22 ? Number(`1e${pricePlaces}`) : NaN;
  const whole = Float64Array.from(potentials, Number);
  const short = whole.every((units) => Math.abs(units) < 1e15);
  return (cost, tail, head) => {
    const units = Math.floor(cost * factor + 0.5);
    if (short && Math.abs(units) < 1e15 && units / factor === cost) return units + whole[tail] - whole[head];
    return Number(toUnits(cost, pricePlaces) + potentials[tail] - potentials[head]);
  };
}
