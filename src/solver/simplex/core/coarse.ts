// A table with its similar rows, and its similar columns, merged. Its optimum has nearly the same potentials.
import { Candidates } from "./candidates";
import { Axis, Grouping, groupingOf } from "./grouping";
import { Columns, Input } from "./input";
import { Doubles, doubles, Int, ints, lowerFirst } from "./platform";
import { Simplex } from "./simplex";

/** A smaller table is solved faster than it is summarised. */
const FEWEST_ROUTES = 4000;

export function coarsen(input: Input): Coarse | null {
  const costs = input.columns.costs;
  if (!input.dense || costs.length < FEWEST_ROUTES) return null;
  const m = input.sources;
  const n = input.nodes - m;
  const rows = groupingOf(new Axis(costs, m, n, n, 1));
  const columns = groupingOf(new Axis(costs, n, 1, m, n));
  return rows.size > 1 || columns.size > 1 ? new Coarse(input, rows, columns) : null;
}

export class Coarse {
  constructor(
    private readonly fine: Input,
    private readonly rows: Grouping,
    private readonly columns: Grouping,
  ) {}

  table(): Input {
    const fine = this.fine;
    const m = this.rows.middles.length;
    const costs = doubles(m * this.columns.middles.length);
    for (let row = 0; row < m; row++) this.pickPrices(row, costs);
    const least = this.merged(fine.columns.least);
    const most = this.merged(fine.columns.most);
    const columns = new Columns(least, most, ints(0), ints(0), costs, doubles(0), doubles(0));
    return new Input(columns, m, fine.priceFactor, fine.priceCeiling, fine.amountFactor, fine.amountCeiling);
  }

  /**
   * Lists the open routes between the groups that the table's optimum joins, which alone can carry a whole plan. Returns
   * the potentials that it suggests: for a destination by the rows that were kept, and for a source by its new routes.
   */
  estimateFrom(solved: Simplex, candidates: Candidates): Doubles {
    const fine = this.fine;
    const kept = this.rows.middles;
    const arrivals = doubles(fine.nodes - fine.sources).fill(Infinity);
    for (let row = 0; row < kept.length; row++)
      lowerArrivals(
        arrivals,
        fine.columns.costs,
        kept[row] * arrivals.length,
        solved.potential[row] / fine.priceFactor,
      );
    const levels = doubles(fine.nodes + 1).fill(-Infinity);
    for (let column = 0; column < arrivals.length; column++) levels[fine.sources + column] = arrivals[column];
    const arcs = solved.arcs;
    const slackNode = solved.tree.root - 1;
    for (let node = 0; node <= slackNode; node++) {
      const arc = solved.tree.arc[node];
      const row = arcs.turned[arc] ? arcs.head[arc] : arcs.tail[arc];
      if (arcs.route[arc] >= 0) this.join(row, arcs.tail[arc] + arcs.head[arc] - row - kept.length, levels, candidates);
    }
    for (let node = 0; node < levels.length; node++)
      levels[node] = Math.abs(levels[node]) < Infinity ? levels[node] * fine.priceFactor : solved.potential[slackNode];
    return levels;
  }

  private pickPrices(row: Int, into: Doubles): void {
    const costs = this.fine.columns.costs;
    const kept = this.columns.middles;
    const start = this.rows.middles[row] * this.columns.order.length;
    for (let column = 0, count = kept.length; column < count; column++)
      into[row * count + column] = costs[start + kept[column]];
  }

  private merged(bounds: Doubles): Doubles {
    const m = this.rows.middles.length;
    const sums = doubles(m + this.columns.middles.length);
    for (let node = 0; node < sums.length; node++) {
      const side = node < m ? this.rows : this.columns;
      const group = node < m ? node : node - m;
      const first = node < m ? 0 : this.fine.sources;
      for (let k = group * side.size; k < side.endOf(group); k++) sums[node] += bounds[first + side.order[k]];
    }
    return sums;
  }

  private join(row: Int, column: Int, levels: Doubles, candidates: Candidates): void {
    const rows = this.rows;
    const columns = this.columns;
    for (let i = row * rows.size; i < rows.endOf(row); i++) {
      for (let j = column * columns.size; j < columns.endOf(column); j++) {
        const tail = rows.order[i];
        const head = this.fine.sources + columns.order[j];
        const route = tail * columns.order.length + columns.order[j];
        const cost = this.fine.columns.costs[route];
        if (cost === Infinity) continue;
        candidates.add(tail, head, route);
        if (levels[head] < Infinity && levels[head] - cost > levels[tail]) levels[tail] = levels[head] - cost;
      }
    }
  }
}

function lowerArrivals(arrivals: Doubles, costs: Doubles, start: Int, level: number): void {
  for (let k = lowerFirst(arrivals, costs, start, level); k < arrivals.length; k++)
    if (level + costs[start + k] < arrivals[k]) arrivals[k] = level + costs[start + k];
}
