import { countAsEqual, type Sense, solve, solveRoutes } from "../../solver";
import { type Snapshot } from "../../workbook";
import { readFigures } from "../decimalMark";
import { keyOf, valueWith } from "../formulas";
import { isCell, linkAt } from "../links";
import { at, type Found, type Notice, notice } from "../reading";
import { senseIn } from "../words";
import { asTable } from "./asTable";
import { isMixed } from "./balances";
import { captionsOf } from "./captions";
import { brokenPart, type Fault, foreignPart } from "./faults";
import { type Graph, graphOf } from "./graph";
import type { Constraint, Model } from "./model";
import { leaningIn } from "./places";
import { priceCellsOf } from "./prices";
import { routeListsOf } from "./routes";

/** `repair` says what was wrong with a model that only makes sense with its limits read as a table's. */
export type Verdict = { status: "sound"; found: Found; repair?: Notice } | Fault;

/** The flow problem that a model states, or why it states none. */
export function interpret(snapshot: Snapshot, model: Model, sense: Sense = model.sense): Verdict {
  const graph = graphOf(model, leaningIn(snapshot, model));
  const prices = priceCellsOf(model);
  const fault = foreignPart(model, graph) ?? brokenPart(snapshot, model, graph, prices);
  if (fault) return fault;

  const { result, warnings } = readFigures(
    snapshot,
    (figures) => routeListsOf(snapshot, figures, { model, graph, prices, sense }),
    () => false,
  );
  const goal = model.objective?.cell;
  if (goal && sense === "max" && model.sense === "max" && senseIn(captionsOf(snapshot, goal)) === "min")
    warnings.push(notice("modelMaximizesCost", at(goal), {}));
  const table = asTable(result.plain);
  const plain: Found = table
    ? { status: "found", table, warnings }
    : { status: "listed", list: result.plain, warnings };
  const exact: Found = { status: "listed", list: result.exact, warnings };
  const contradictory = result.exact.problem.places.some(({ least = 0, most = 0 }) => least > most);
  const best = contradictory ? undefined : answerOf(exact, model);
  const usual = answerOf(plain, model);
  const repaired = (kind: "modelInfeasible" | "modelShipsNothing" | "modelUnlimited"): Verdict => {
    const verdict = checked(plain, usual, sideConstraints(model, graph), model);
    if (verdict.status !== "sound" || model.source === "implied") return verdict;
    const repair = notice(kind, [], {});
    if (usual) warnings.push(repair);
    return { ...verdict, repair };
  };
  // Every total is only bounded from below, so nothing holds a source to its supply.
  const unlimited = graph.nodes.every(
    (node) => !isMixed(node) && ([...node.signs.values()][0] > 0 ? !node.high : !node.low),
  );
  if (!best) return repaired(unlimited ? "modelUnlimited" : "modelInfeasible");
  if (best.amounts.every((amount) => amount === 0) && usual?.amounts.some((amount) => amount > 0))
    return repaired("modelShipsNothing");
  if (usual && countAsEqual(usual.total, best.total) && !firstBroken(model.constraints, usual.amounts))
    return checked(plain, usual, [], model);
  return unlimited ? repaired("modelUnlimited") : checked(exact, best, model.constraints, model);
}

interface Answer {
  total: number;
  /** By the model's variables. */
  amounts: number[];
}

function answerOf(found: Found, { plan }: Model): Answer | undefined {
  const solution = found.status === "found" ? solve(found.table.problem) : solveRoutes(found.list.problem);
  if (solution.status !== "optimal") return undefined;
  const links = (found.status === "found" ? found.table : found.list).links.plan;
  const width = found.status === "found" ? found.table.destinations.length : 0;
  const amounts = new Map<string, number>();
  for (const shipment of solution.shipments) {
    const link = linkAt(links, "route" in shipment ? (shipment.route as number) : shipment.from * width + shipment.to);
    if (isCell(link)) amounts.set(keyOf(link), shipment.amount);
  }
  return { total: solution.total, amounts: plan.map((cell) => amounts.get(keyOf(cell)) ?? 0) };
}

/** Whether these amounts break the constraint by more than `tolerance` of its size. */
export function breaks({ expression, relation }: Constraint, amounts: number[], tolerance: number): boolean {
  const excess = valueWith(expression, amounts);
  const size = [...expression.terms].reduce(
    (sum, [variable, { value }]) => sum + Math.abs(value * amounts[variable]),
    0,
  );
  const allowed = tolerance * Math.max(size, Math.abs(expression.constant.value));
  return (relation !== ">=" && excess > allowed) || (relation !== "<=" && excess < -allowed);
}

function firstBroken(constraints: Constraint[], amounts: number[]): Constraint | undefined {
  return constraints.find((constraint) => breaks(constraint, amounts, 1e-9));
}

/** The constraints that are neither a place's balance nor a grand total. */
function sideConstraints({ constraints, plan }: Model, { nodes }: Graph): Constraint[] {
  const placed = new Set(nodes.flatMap((node) => node.constraints));
  return constraints.filter((one) => !placed.has(one) && one.expression.terms.size < plan.length);
}

/** The network leaves some conditions out. Its optimum is the model's only if it meets them all the same. */
function checked(
  found: Found,
  answer: Answer | undefined,
  constraints: Constraint[],
  { plan, whole, binary }: Model,
): Verdict {
  const broken = answer && firstBroken(constraints, answer.amounts);
  if (broken) return { status: "foreign", notice: notice("modelExtraConstraint", at(broken.cell), {}) };
  const split = [...whole, ...binary].find((variable) => answer && !Number.isInteger(answer.amounts[variable]));
  return split === undefined
    ? { status: "sound", found }
    : { status: "foreign", notice: notice("modelWhole", at(plan[split]), {}) };
}
