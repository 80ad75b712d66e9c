// Enough sites for a side row on deliveries, such as a promise of service. This only proposes, so it may be rough.
import type { Lowered, SideRow } from "../../network";
import type { Rules } from "./cover";
import { CLOSED, FREE, type Layout, OPEN, type Statuses } from "./layout";

/** A site that is better for a row than a destination's worst, and by how much for each unit. -1 needs no opening. */
interface Way {
  site: number;
  help: number;
}

/** A row, turned so that more is better. */
interface Promised {
  /** What it lacks if each destination is served in the way that helps it least. */
  lack: number;
  /** Those with the fewest ways come first. */
  destinations: { demand: number; ways: Way[] }[];
}

/** A site that the ascent chose this often stays open. */
const SURE = 0.95;

function promisedBy({ terms, least, most }: SideRow, { nodes, arcs }: Lowered, layout: Layout): Promised[] {
  if (terms.some(([arc]) => nodes[arcs[arc].to].demand <= 0)) return [];
  const [sign, limit] = least > -Infinity ? [1, least] : [-1, most];
  const weights = new Map(terms);
  const into = nodes.map((): Way[] => []);
  arcs.forEach(({ kind, to }, arc) => {
    if (kind === "route" && nodes[to].demand > 0)
      into[to].push({ site: layout.knapsacks[layout.knapsackOf[arc]].site, help: sign * (weights.get(arc) ?? 0) });
  });
  let lack = sign * limit;
  const destinations = into.map((all, node) => {
    const { demand } = nodes[node];
    const worst = all.sort((a, b) => b.help - a.help)[all.length - 1]?.help ?? 0;
    lack -= worst * demand;
    return { demand, ways: all.flatMap(({ site, help }) => (help > worst ? { site, help: help - worst } : [])) };
  });
  return lack > 0 ? [{ lack, destinations: destinations.sort((a, b) => a.ways.length - b.ways.length) }] : [];
}

export class Promises {
  private readonly rows: Promised[];

  constructor(
    lowered: Lowered,
    layout: Layout,
    private readonly rules: Rules,
  ) {
    this.rows = lowered.rows.flatMap((row) => promisedBy(row, lowered, layout));
  }

  /** By site: how much of what the rows still lack it would make up, as a share of each row. */
  private gainsOver(open: Statuses): Float64Array {
    const gains = new Float64Array(open.length);
    for (const { lack, destinations } of this.rows) {
      const rooms = this.rules.sites.map(({ room }) => room);
      const more = new Float64Array(open.length);
      const take = (site: number, wanted: number): number => {
        const taken = Math.min(wanted, rooms[site] ?? Infinity);
        if (site >= 0) rooms[site] -= taken;
        return taken;
      };
      // What a site has left, less what the destinations still to come may ask of it.
      const spares = rooms.slice();
      for (const { demand, ways } of destinations) for (const { site } of ways) spares[site] -= demand / ways.length;
      let left = lack;
      for (const { demand, ways } of destinations) {
        let [wanted, helped] = [demand, 0];
        for (const { site, help } of ways.sort((a, b) => b.help - a.help || spares[b.site] - spares[a.site])) {
          const taken = open[site] === CLOSED ? 0 : take(site, wanted);
          spares[site] += demand / ways.length - taken;
          wanted -= taken;
          helped += taken * help;
        }
        left -= helped;
        for (const { site, help } of ways) {
          const gain = help - helped / demand;
          if (open[site] === CLOSED && gain > 1e-9 * help) more[site] += gain * take(site, demand);
        }
      }
      if (left > 0) more.forEach((gain, site) => (gains[site] += Math.min(gain, left) / lack));
    }
    return gains;
  }

  /** Opens the free sites that help most for their cost, and closes those that this leaves idle. */
  keptBy(chosen: Statuses, statuses: Statuses, shares: Float64Array): Statuses {
    if (this.rows.length === 0) return chosen;
    const { sites, need } = this.rules;
    const open = chosen.slice();
    // The more often the ascent chose a site, the less it takes to open it.
    const prices = sites.map(({ cost }, site) => (cost || 1) * (1.1 - shares[site]));
    for (;;) {
      const worths = this.gainsOver(open).map((gain, site) => (statuses[site] === FREE ? gain / prices[site] : 0));
      const most = worths.reduce((a, b) => Math.max(a, b), 0);
      if (most === 0) break;
      open[worths.indexOf(most)] = OPEN;
    }
    const doubtful = [...sites.keys()].filter((site) => open[site] && statuses[site] === FREE && shares[site] < SURE);
    for (const site of doubtful.sort((a, b) => prices[b] - prices[a])) {
      open[site] = CLOSED;
      const room = sites.reduce((sum, one, other) => sum + (open[other] ? one.room : 0), 0);
      if (room < need || this.gainsOver(open).some((gain) => gain > 0)) open[site] = OPEN;
    }
    return open;
  }
}
