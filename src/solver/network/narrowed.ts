import type { Lowered, Term } from "../../network";

/** A lowered network with more sites forced, and without the routes of those that are closed. `kept` has each arc's old number. */
export function narrowed(whole: Lowered, settled: Map<number, boolean>): { lowered: Lowered; kept: number[] } {
  const { network, nodes, arcs, bundles, rows } = whole;
  if (settled.size === 0) return { lowered: whole, kept: [...arcs.keys()] };
  const kept = [...arcs.keys()].filter(
    (arc) => arcs[arc].kind !== "route" || settled.get(nodes[arcs[arc].from].place) !== false,
  );
  const numbers = new Int32Array(arcs.length).fill(-1);
  kept.forEach((arc, index) => (numbers[arc] = index));
  const lowered = {
    network: { ...network, forced: new Map([...network.forced, ...settled]) },
    nodes,
    arcs: kept.map((arc) => arcs[arc]),
    bundles: bundles.flatMap((one) =>
      numbers[one.arcs[0]] < 0 ? [] : { ...one, arcs: one.arcs.map((arc) => numbers[arc]) },
    ),
    rows: rows.map((row) => ({
      ...row,
      terms: row.terms.flatMap(([arc, weight]): Term[] => (numbers[arc] < 0 ? [] : [[numbers[arc], weight]])),
    })),
  };
  return { lowered, kept };
}
