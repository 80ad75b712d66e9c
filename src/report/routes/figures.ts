// The numbers of a route list's report, as formulas where it is live.
import { endsOf, hasOwnBounds, netSupplyOf, productOf, type Remainder } from "../../problem";
import { plainOf } from "../../recognize";
import { difference } from "../page/formulas";
import type { Entry, Locate } from "../page/page";
import { CLOSED, copyOf, inputOf, placeInputs, routeCopies, UNLIMITED } from "../plan/inputs";
import { calculated } from "../plan/planned";
import { criterionFormula } from "../plan/proof";
import type { Solved } from "../plan/solved";

/** Columns of numbers, by the names that formulas call them. One that the problem has no use for is left out. */
type Columns<Name extends string> = Record<Name, Entry[] | undefined>;

export function routeColumns(
  solved: Solved,
): Columns<"prices" | "minimums" | "capacities" | "plan" | "costs" | "criterion" | "from" | "to"> {
  const { flow, amounts: plan, criteria, derivation } = solved;
  const ends = plan.map((_, route) => endsOf(flow, route));
  return {
    prices: routeCopies(solved, "costs"),
    minimums: routeCopies(solved, "minimums"),
    capacities: routeCopies(solved, "capacities"),
    plan,
    costs: plan.map((amount, k) =>
      calculated(
        solved,
        amount && productOf(amount, flow.costs[k]),
        (at) => `${at("plan", k, 0)}*N(${at("prices", k, 0)})`,
      ),
    ),
    criterion: criteria.map((s, k): Entry => {
      const formula = (at: Locate): string =>
        criterionFormula(s, at("prices", k, 0), `-${at("potential", ends[k].from, 0)}`, at("potential", ends[k].to, 0));
      return derivation ? { value: s ?? CLOSED, formula } : (s ?? CLOSED);
    }),
    from: ends.map(({ from }) => from + 1),
    to: ends.map(({ to }) => to + 1),
  };
}

/** As in `outflowBoundsOf`, the side with the larger total may fall short of its amounts. */
function boundColumn(solved: Solved, bound: "least" | "most", unlimited: string): Entry[] {
  const { found } = solved;
  const {
    flow: { places },
    links,
  } = plainOf(found);
  const isLoose = places.some((place, k) => !hasOwnBounds(place) && solved[bound][k] !== netSupplyOf(place));
  return places.map((place, k) => {
    const own = solved[bound][k];
    if (hasOwnBounds(place))
      return copyOf(solved, inputOf(found, links[bound]?.[k], Number.isFinite(own) ? own : unlimited));
    if (!isLoose)
      return calculated(solved, netSupplyOf(place), (at) => difference(at("supply", k, 0), at("demand", k, 0)));
    return bound === "least"
      ? calculated(solved, 0 - (place.demand ?? 0), (at) => `-${at("demand", k, 0)}`)
      : calculated(solved, place.supply ?? 0, (at) => at("supply", k, 0));
  });
}

function potentialColumn({ potentials, derivation }: Solved): Entry[] {
  return potentials.map((value, place) => {
    const through = derivation?.through.get(place);
    if (!through) return value;
    const { from, to, route } = through;
    const formula = (at: Locate): string =>
      place === to
        ? difference(at("potential", from, 0), `-${at("prices", route, 0)}`)
        : difference(at("potential", to, 0), at("prices", route, 0));
    return { value, formula };
  });
}

export function placeColumns(
  solved: Solved,
): Columns<"supply" | "demand" | "sent" | "received" | "kept" | "short" | "least" | "most" | "potential" | "number"> {
  const { found, plan, flow } = solved;
  const { places } = flow;
  const amounts = (name: "supply" | "demand"): Entry[] =>
    placeInputs(found, name).map((input) => copyOf(solved, input));
  // By number, as SUMIF would take a name such as "A*" or ">5" for a pattern.
  const moved = (name: "sent" | "received", end: "from" | "to"): Entry[] =>
    solved[name].map((amount, k) =>
      calculated(solved, amount, (at) => `SUMIF(${at(end)},${at("number", k, 0)},${at("plan")})`),
    );
  const left = (remainders: Remainder[], amount: "supply" | "demand", sign: "" | "-"): Entry[] | undefined => {
    if (remainders.length === 0) return undefined;
    const rests = new Map(remainders.map((rest) => [rest.index, rest.amount]));
    const unused = (at: Locate, k: number): string =>
      difference(at("supply", k, 0), at("demand", k, 0), at("sent", k, 0), `-${at("received", k, 0)}`);
    return places.map((place, k) =>
      place[amount] ? calculated(solved, rests.get(k) ?? 0, (at) => `MAX(0,${sign}${unused(at, k)})`) : null,
    );
  };
  return {
    supply: amounts("supply"),
    demand: amounts("demand"),
    sent: moved("sent", "from"),
    received: moved("received", "to"),
    kept: left(plan.kept, "supply", ""),
    short: left(plan.short, "demand", "-"),
    least: boundColumn(solved, "least", `−${UNLIMITED}`),
    most: boundColumn(solved, "most", UNLIMITED),
    potential: potentialColumn(solved),
    number: places.map((_, k) => k + 1),
  };
}
