import type { Messages } from "../../messages";
import type { Link } from "../../recognize";
import { productOf, type Remainder, sumOf } from "../../solver";
import { type Calculated, calculator, MOST_LIVE_ROUTES, type Summary } from "../plan/figures";
import { difference } from "../page/formulas";
import { CLOSED, type Input, inputOf, pinned, UNLIMITED } from "../plan/inputs";
import type { Entry, Locate } from "../page/page";
import { proofCell } from "./proof";
import { type Derivation, derivePotentials, isBounded, type SolvedList } from "./solved";

/** Columns of numbers, by the names that formulas call them. One that the problem has no use for is left out. */
type Columns<Name extends string> = Partial<Record<Name, Entry[]>>;

export interface ListFigures extends Summary {
  routes: Columns<"prices" | "minimums" | "capacities" | "plan" | "costs" | "criterion" | "from" | "to">;
  places: Columns<
    "supply" | "demand" | "sent" | "received" | "kept" | "short" | "least" | "most" | "potential" | "number"
  >;
}

interface Draft extends SolvedList {
  mode: Summary["mode"];
  derivation?: Derivation;
  calculated: Calculated;
  copy: (input: Input) => Entry;
}

function routeColumns({ list, optimum, plan, mode, derivation, calculated, copy }: Draft): ListFigures["routes"] {
  const {
    problem: { routes },
    links,
  } = list;
  const finite = (value: number | null | undefined, none: string): number | string =>
    (value ?? Infinity) === Infinity ? none : (value as number);
  const prices = routes.map(({ cost }, k) => inputOf(list, links.costs[k], finite(cost, CLOSED)));
  const limits = (own: Link[] | undefined, values: (number | string)[], none: 0 | string): Entry[] | undefined =>
    own || values.some((value) => value !== none)
      ? values.map((value, k) => copy(inputOf(list, own?.[k], value)))
      : undefined;
  const criterion = routes.map(({ from, to }, k): Entry => {
    const value = optimum.criteria[k] ?? CLOSED;
    const formula = (at: Locate): string => {
      const price = at("prices", k, 0);
      const open = difference(price, `-${at("potential", from, 0)}`, at("potential", to, 0));
      return value === CLOSED ? `IF(ISNUMBER(${price}),${open},${price})` : open;
    };
    return derivation ? { value, formula } : value;
  });
  return {
    prices: prices.map((price) => copy(mode === "pinned" ? pinned(price) : price)),
    minimums: limits(
      links.minimums,
      routes.map(({ minimum }) => minimum ?? 0),
      0,
    ),
    capacities: limits(
      links.capacities,
      routes.map(({ capacity }) => finite(capacity, UNLIMITED)),
      UNLIMITED,
    ),
    plan,
    costs: plan.map((amount, k) =>
      calculated(
        amount && productOf(amount, routes[k].cost as number),
        (at) => `${at("plan", k, 0)}*N(${at("prices", k, 0)})`,
      ),
    ),
    criterion,
    from: routes.map(({ from }) => from + 1),
    to: routes.map(({ to }) => to + 1),
  };
}

/** As in `outflowBoundsOf`, the side with the larger total may fall short of its amounts. */
function boundColumns({ list, balances, calculated, copy }: Draft): Columns<"least" | "most"> {
  const {
    problem: { places },
    links,
  } = list;
  const nets = places.map(({ supply = 0, demand = 0 }) => sumOf([supply, -demand]));
  const column = (bound: "least" | "most", unlimited: string): Entry[] => {
    const isLoose = places.some((place, k) => !isBounded(place) && balances[k][bound] !== nets[k]);
    return places.map((place, k) => {
      const own = balances[k][bound];
      if (isBounded(place)) return copy(inputOf(list, links[bound]?.[k], Number.isFinite(own) ? own : unlimited));
      if (!isLoose) return calculated(nets[k], (at) => difference(at("supply", k, 0), at("demand", k, 0)));
      return bound === "least"
        ? calculated(0 - (place.demand ?? 0), (at) => `-${at("demand", k, 0)}`)
        : calculated(place.supply ?? 0, (at) => at("supply", k, 0));
    });
  };
  return { least: column("least", `−${UNLIMITED}`), most: column("most", UNLIMITED) };
}

function potentialColumn({ optimum, derivation }: Draft): Entry[] {
  return optimum.potentials.map((value, place) => {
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

function placeColumns(draft: Draft): ListFigures["places"] {
  const { list, optimum, balances, calculated, copy } = draft;
  const { places } = list.problem;
  const amounts = (name: "supply" | "demand"): Entry[] =>
    places.map((place, k) => copy(inputOf(list, list.links[name][k], place[name] ?? 0)));
  // By number, as SUMIF would take a name such as "A*" or ">5" for a pattern.
  const moved = (name: "sent" | "received", end: "from" | "to"): Entry[] =>
    balances.map((balance, k) =>
      calculated(balance[name], (at) => `SUMIF(${at(end)},${at("number", k, 0)},${at("plan")})`),
    );
  const left = (remainders: Remainder[], amount: "supply" | "demand", sign: "" | "-"): Entry[] | undefined => {
    if (remainders.length === 0) return undefined;
    const rests = new Map(remainders.map((rest) => [rest.index, rest.amount]));
    const unused = (at: Locate, k: number): string =>
      difference(at("supply", k, 0), at("demand", k, 0), at("sent", k, 0), `-${at("received", k, 0)}`);
    return places.map((place, k) =>
      place[amount] ? calculated(rests.get(k) ?? 0, (at) => `MAX(0,${sign}${unused(at, k)})`) : null,
    );
  };
  return {
    supply: amounts("supply"),
    demand: amounts("demand"),
    sent: moved("sent", "from"),
    received: moved("received", "to"),
    kept: left(optimum.kept, "supply", ""),
    short: left(optimum.short, "demand", "-"),
    ...boundColumns(draft),
    potential: potentialColumn(draft),
    number: places.map((_, k) => k + 1),
  };
}

/** Every number of a route report, as a formula where the report is live. */
export function listFiguresOf(solved: SolvedList, messages: Messages): ListFigures {
  const live = solved.plan.length <= MOST_LIVE_ROUTES;
  const derivation = live ? derivePotentials(solved) : undefined;
  const mode = derivation ? "live" : live ? "pinned" : "values";
  const calculated = calculator(live);
  const draft: Draft = {
    ...solved,
    mode,
    derivation,
    calculated,
    copy: ({ value, formula }) => calculated(value, () => formula),
  };
  const routes = routeColumns(draft);
  const proof = live ? proofCell(solved, routes, derivation, messages) : messages.report.provenWhenWritten;
  return { mode, total: solved.optimum.total, proof, routes, places: placeColumns(draft) };
}
