// The exact optimum of a small model, in whole numbers of any size. It shares no code with the product.

/**
 * The least of costs·x with x ≥ 0 and each row's [limit, ...coefficients] holding as coefficients·x ≤ limit, by the
 * criss-cross method. The total and the amounts are all over `divisor`.
 */
function linearOptimum(costs, rows) {
  let table = [[0n, ...costs], ...rows.map(([limit, ...rest]) => [limit, ...rest.map((value) => -value)])];
  let divisor = 1n;
  const across = [-1, ...costs.keys()];
  const down = [-1, ...rows.map((_, row) => costs.length + row)];
  const first = (names, isWanted) =>
    names.reduce((best, name, k) => (k > 0 && isWanted(k) && (best === 0 || name < names[best]) ? k : best), 0);
  for (;;) {
    let row = first(down, (i) => table[i][0] < 0n);
    let column = first(across, (j) => table[0][j] < 0n);
    if (!row && !column)
      return { total: table[0][0], divisor, amounts: costs.map((_, k) => table[down.indexOf(k)]?.[0] ?? 0n) };
    if (row && (!column || down[row] < across[column])) column = first(across, (j) => table[row][j] > 0n);
    else row = first(down, (i) => table[i][column] < 0n);
    if (!column) return "infeasible";
    if (!row) return linearOptimum(zeros(costs), rows) === "infeasible" ? "infeasible" : "unbounded";
    const pivots = table[row];
    const sign = pivots[column] < 0n ? -1n : 1n;
    table = table.map((line, i) =>
      line.map((value, j) => {
        if (i === row) return sign * (j === column ? divisor : -value);
        return sign * (j === column ? value : (value * pivots[column] - line[column] * pivots[j]) / divisor);
      }),
    );
    divisor = sign * pivots[column];
    [down[row], across[column]] = [across[column], down[row]];
  }
}

const zeros = (costs) => costs.map(() => 0n);

const MOST_STEPS = 400;

/** Whole amounts may have no bound, so the values on either side of a fraction are gone through. That may not end. */
function wholeOptimum(costs, rows, whole) {
  let best;
  const open = [{}];
  for (let step = 0; step < open.length; step++) {
    if (step > MOST_STEPS) return "unknown";
    const found = linearOptimum(costs, [...rows, ...Object.values(open[step])]);
    if (found === "unbounded") {
      const any = wholeOptimum(zeros(costs), rows, whole);
      return any.amounts ? found : any;
    }
    if (found === "infeasible" || (best && !isBelow(found, best))) continue;
    const split = whole.find((k) => found.amounts[k] % found.divisor !== 0n);
    if (split === undefined) best = found;
    else {
      const floor = found.amounts[split] / found.divisor;
      const limited = (limit, sign) => ({
        ...open[step],
        [`${split} ${sign}`]: [limit, ...costs.map((_, k) => (k === split ? sign : 0n))],
      });
      open.push(limited(floor, 1n), limited(-floor - 1n, -1n));
    }
  }
  return best ?? "infeasible";
}

const isBelow = (a, b) => a.total * b.divisor < b.total * a.divisor;

const SCALE = 10_000;
const exact = (value) => BigInt(Math.round(value * SCALE));

/** Tries every setting of the switches of a model from `bigM.ts`. Gives its total, or the word for why it has none. */
export function enumerated({ m, sense, amounts, switches, rows }) {
  const [digits, power] = m.toExponential(14).replace(".", "").split("e");
  const big = (BigInt(digits) * BigInt(SCALE) * 10n ** BigInt(power)) / 10n ** 14n;
  const sign = sense === "max" ? -1n : 1n;
  // An amount that may be negative is the difference of two that may not.
  const columns = amounts.flatMap(({ signed }, k) => (signed ? [1n, -1n] : [1n]).map((side) => ({ k, side })));
  const whole = [...columns.keys()].filter((column) => amounts[columns[column].k].whole);
  const costs = columns.map(({ k, side }) => sign * side * (amounts[k].penalty ? big : exact(amounts[k].cost)));
  let best;
  for (let setting = 0; setting < 2 ** switches.length; setting++) {
    const sumOn = (values = []) => values.reduce((sum, value, k) => sum + ((setting >> k) & 1) * value, 0);
    const limits = rows.flatMap(({ x = [], y, relation, limit, ms = 0, msOn }) =>
      ({ "<=": [1n], ">=": [-1n], "=": [1n, -1n] })[relation].map((way) => [
        way * (exact(limit - sumOn(y)) + big * BigInt(ms + sumOn(msOn))),
        ...columns.map(({ k, side }) => way * side * exact(x[k] ?? 0)),
      ]),
    );
    const found = wholeOptimum(costs, limits, whole);
    if (found === "unbounded" || found === "unknown") return found;
    if (found === "infeasible") continue;
    const total = found.total + sign * exact(sumOn(switches.map(({ cost }) => cost))) * found.divisor;
    if (!best || isBelow({ ...found, total }, best)) best = { ...found, total };
  }
  return best ? Number((sign * best.total * 10n ** 9n) / best.divisor) / SCALE / 1e9 : "infeasible";
}
