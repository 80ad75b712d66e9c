import { flowOf, routeCells } from "../../network";
import { notice } from "../../notices";
import { type Flow, isBalanced, netSupplyOf, outflowBoundsOf, rolesOf, type Sense, totalsOf } from "../../problem";
import { asShown, at, keyOf, type Snapshot, valueAt } from "../../workbook";
import { readNumbers } from "../decimalMark";
import type { Found, Table } from "../reading";
import { senseIn } from "../words";
import { asTable } from "./asTable";
import { isMixed } from "./balances";
import { captionsOf } from "./captions";
import { brokenPart, type Fault, foreignPart, unfollowedPart } from "./faults";
import { type Graph, graphOf } from "./graph";
import { type Constraint, isPlanList, type Model } from "./model";
import { leaningIn, placesOf } from "./places";
import { priceCellsOf } from "./prices";
import { networksOf } from "./routes";

/** The network that a model states. */
export interface Interpretation {
  status: "network";
  /** With the very bounds that the model sets. */
  written: Found;
  /** With its limits read as a table's supplies and demands. */
  usual: Found;
  /** `written` as a grid, where it has bounds of its own and a grid can show them. */
  grid?: Table;
  /** The sheet sets it out as places and routes. */
  isLabelled: boolean;
  /** Some constraint has no place in the network, or counts in other terms than a place's supply or demand. */
  isPartial: boolean;
  /** Every total is only bounded from below, so nothing holds a source to its supply. */
  unlimited: boolean;
  /** The constraints that are neither a place's balance nor a grand total. */
  sideConstraints: Constraint[];
  /** The plan cells whose routes are closed, or priced, otherwise than the formulas have it. */
  repriced: number[];
}

function repricedIn({ problem, links }: Found, { plan, objective }: Model, { arcs }: Graph): number[] {
  const cells = routeCells(links.plan, problem.count.routes);
  const costs = new Map(cells.map((cell, route) => [cell && keyOf(cell), flowOf(problem).costs[route]]));
  return [...plan.keys()].filter((variable) => {
    const cost = costs.get(keyOf(plan[variable])) ?? Infinity;
    return arcs[variable].high?.value !== 0 && cost !== asShown(objective?.expression.terms.get(variable)?.value ?? 0);
  });
}

/** Whether a model's bounds are just those that a table implies: only the side with the larger total may fall short. */
function isAsUsual(flow: Flow): boolean {
  const { sends, receives } = rolesOf(flow, flow.places.length);
  const { least, most } = outflowBoundsOf(flow);
  const fits = (loose?: "supply" | "demand"): boolean =>
    flow.places.every((place, k) => {
      const net = netSupplyOf(place);
      const other = loose && place[loose] ? 0 : net;
      return (
        (receives[k] ? least[k] : Math.max(least[k], 0)) === Math.min(net, other) &&
        (sends[k] ? most[k] : Math.min(most[k], 0)) === Math.max(net, other)
      );
    });
  const { supply, demand } = totalsOf(flow);
  return isBalanced(flow) ? fits() || fits("supply") || fits("demand") : fits(supply > demand ? "supply" : "demand");
}

/** Its total is in hours, say, or adds stock on hand, so that no cell holds the amount that the routes must carry. */
function isConverted(snapshot: Snapshot, { expression: { terms, constant }, isTyped }: Constraint): boolean {
  const isScaled = [...terms.values()].some(({ value }) => ![0, 1].includes(Math.abs(value)));
  return isScaled || (!isTyped && constant.cells.filter((cell) => valueAt(snapshot, cell)).length > 1);
}

/** The flow problem that a model states, or why it states none. */
export function interpret(snapshot: Snapshot, model: Model, sense: Sense = model.sense): Interpretation | Fault {
  const unfollowed = unfollowedPart(model);
  if (unfollowed) return unfollowed;
  const graph = graphOf(model, leaningIn(snapshot, model));
  const prices = priceCellsOf(model);
  const fault = foreignPart(model, graph) ?? brokenPart(snapshot, model, graph, prices);
  if (fault) return fault;

  const { names, isLabelled } = placesOf(snapshot, model, graph, prices);
  const { result, warnings } = readNumbers(snapshot, (reader) =>
    networksOf(snapshot, reader, { model, graph, prices, names, sense }),
  );
  const goal = model.objective?.cell;
  if (goal && sense === "max" && model.sense === "max" && senseIn(captionsOf(snapshot, goal)) === "min")
    warnings.push(notice("modelMaximizesCost", at(goal), {}));
  const limits = new Set(model.constraints.flatMap(({ expression }) => expression.constant.cells.map(keyOf)));
  if (model.objective?.expression.constant.cells.some((cell) => limits.has(keyOf(cell))))
    warnings.push(notice("modelFixedFollows", at(goal), {}));
  const placed = new Set(graph.nodes.flatMap((node) => node.constraints));
  const table = asTable(result.usual);
  const usual = { ...(table ?? result.usual), warnings };
  const written = isAsUsual(flowOf(result.written.problem)) ? usual : { ...result.written, warnings };
  return {
    status: "network",
    written,
    usual,
    grid: table && written !== usual ? asTable(written) : undefined,
    // A grid whose rows and columns add up is a table, with or without labels.
    isLabelled: isLabelled || (table !== undefined && !isPlanList(model)),
    isPartial: graph.isPartial || [...placed].some((one) => isConverted(snapshot, one)),
    unlimited: graph.nodes.every(
      (node) => !isMixed(node) && ([...node.signs.values()][0] > 0 ? !node.high : !node.low),
    ),
    repriced: repricedIn(result.written, model, graph),
    sideConstraints: model.constraints.filter(
      (one) => !placed.has(one) && one.expression.terms.size < model.plan.length,
    ),
  };
}
