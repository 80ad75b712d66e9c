import { ArcList, SLACK_ARC } from "./arcs";
import { Input } from "./input";
import { Doubles, doubles } from "./platform";

/** The outflow that a node has while its slack arcs are empty: its larger finite bound. */
export function baseOutflow(least: number, most: number): number {
  const low: number = least > -Infinity ? Math.abs(least) : -1;
  const high: number = most < Infinity ? Math.abs(most) : -1;
  return low < 0 && high < 0 ? 0 : high >= low ? most : least;
}

/**
 * Lists the arcs that let each node's outflow range between its bounds. Returns what each node, and last the slack node,
 * has to send while those are empty and every route carries its minimum.
 */
export function addSlackArcs(input: Input, arcs: ArcList): Doubles {
  const columns = input.columns;
  const slackNode = input.nodes;
  const balances = doubles(slackNode + 1);
  for (let node = 0; node < slackNode; node++) {
    const least = columns.least[node];
    const most = columns.most[node];
    const base = baseOutflow(least, most);
    balances[node] = input.scaled(base);
    balances[slackNode] -= balances[node];
    const room = input.scaled(most) - input.scaled(least);
    if (base > least) arcs.add(node, slackNode, 0, room, SLACK_ARC);
    if (base < most) arcs.add(slackNode, node, 0, room, SLACK_ARC);
  }
  const width = slackNode - input.sources;
  for (let route = 0, tail = 0; route < columns.minimums.length; route++) {
    while (route >= (input.dense ? (tail + 1) * width : columns.first[tail + 1])) tail++;
    const minimum = input.scaled(columns.minimums[route]);
    balances[tail] -= minimum;
    balances[input.dense ? input.sources + route - tail * width : columns.heads[route]] += minimum;
  }
  return balances;
}
