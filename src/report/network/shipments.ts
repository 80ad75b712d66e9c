// The tables of a plan that have a line for each route.
import type { Messages } from "../../messages";
import { arrivalOf, type Carriage, type Consignment, flowOf, linkOf, priceAt, timeAt } from "../../network";
import { criteriaOf, endsOf, productOf, withoutCrumbs } from "../../problem";
import { detailAt, type Found } from "../../recognize";
import { partName, placeName, RouteNames } from "../names";
import { formatFor } from "../page/formats";
import type { Entry } from "../page/page";
import type { Section } from "../page/table";
import { inputOf } from "../plan/inputs";
import { isExact, type Planned, type Solution } from "../plan/planned";
import { type Field, listing, partFields } from "./listing";

const MOST_UNUSED = 200;

type Unused = Carriage & { criterion: number };

/** The two ends of a route, the user's own columns about it, and its product and period. */
export function routeFields(found: Found, messages: Messages): Field<Carriage>[] {
  const { problem, modes, details } = found;
  const estimated = new Set(found.fit?.routes);
  return [
    ...(["from", "to"] as const).map((end): Field<Carriage> => ({
      label: messages.report[end],
      entryOf: ({ route }) => placeName(found, endsOf(problem, route)[end], messages),
    })),
    // Modes are made of the user's own columns, so those say all that they do.
    { label: messages.network.mode, entryOf: ({ route }) => (details?.size ? undefined : modes?.[route]) },
    ...[...(details ?? [])].map(([label, entries]): Field<Carriage> => ({
      label,
      entryOf: (one) => detailAt(entries, one),
    })),
    ...partFields(found, messages),
    {
      label: messages.places.estimated,
      entryOf: ({ route }) => (estimated.has(route) ? messages.whatIf.yes : undefined),
    },
  ];
}

/** From, to and amount, with all else in brackets. */
export function briefShipments({ found, plan }: Solution, messages: Messages): Section {
  const { report, network, pane } = messages;
  const names = new RouteNames(found, messages);
  const words = (one: Consignment): string[] => [
    ...names.laneOf(one),
    ...(one.trucks ? [network.trucks({ count: one.trucks })] : []),
  ];
  return {
    heading: pane.shipments({ amount: plan.shipments.length }),
    header: [report.from, report.to, report.amount],
    rows: plan.shipments.map((one) => [
      placeName(found, one.from, messages),
      names.destination(one, words(one)),
      one.amount,
    ]),
    words: 2,
  };
}

/** Where all is paid by the truck, the routes have no price worth showing. */
export function showsPrices({ costs }: Solution["plan"]): boolean {
  return costs.shipping !== 0 || costs.trucks + costs.partLoads === 0;
}

/** A line for each route in use. Its price follows the report's copy of the inputs, or else the user's own cell. */
export function shipmentSection(planned: Planned, messages: Messages): Section {
  const { found, plan, mode, cellOf } = planned;
  const { problem, formats } = found;
  const { report, network } = messages;
  const priceOf = (one: Consignment): number => one.price ?? priceAt(problem, one);
  const costOf = (one: Consignment): number => withoutCrumbs(productOf(one.amount, priceOf(one)));
  // Sorting the list would move a relative address along with its line.
  const copied = (patch: string, one: Consignment, value: number): Entry =>
    cellOf && mode !== "values"
      ? { value, formula: (at) => at(patch, ...cellOf(one)).replace(/[A-Z]+/, "$$$&$$") }
      : value;
  const price = (one: Consignment): Entry => {
    const link =
      mode === "linked" && one.price === undefined
        ? linkOf(problem.routes.cost, one.route, one.product, one.period)
        : undefined;
    return link
      ? { value: priceOf(one), formula: () => inputOf(found, link, priceOf(one)).formula }
      : copied("prices", one, priceOf(one));
  };
  const cost = (one: Consignment, line: number): Entry =>
    mode === "values"
      ? costOf(one)
      : { value: costOf(one), formula: (at) => `${at("listedAmount", line, 0)}*${at("listedPrice", line, 0)}` };
  const formatOf = (figureOf: (one: Consignment) => number, input?: string): Field<Consignment>["format"] =>
    isExact(planned) ? formatFor(plan.shipments.map(figureOf), input) : input;
  const arrival: Field<Consignment> = {
    label: messages.rulesReport.arrives,
    entryOf: (one) => problem.routes.leadTime && partName(found, "period", { period: arrivalOf(problem, one) }),
  };
  const figures: Field<Consignment>[] = [
    {
      label: report.amount,
      name: "listedAmount",
      entryOf: (one) => copied("plan", one, one.amount),
      format: formatOf(({ amount }) => amount, formats.amount),
    },
    { label: network.kinds.trucks, entryOf: ({ trucks }) => trucks },
    {
      label: messages.roles.time,
      entryOf: ({ route, product, period }) =>
        problem.quickest && problem.routes.time ? timeAt(problem, route, product, period) : undefined,
    },
  ];
  if (showsPrices(plan))
    figures.push(
      { label: report.price, name: "listedPrice", entryOf: price, format: formatOf(priceOf, formats.price) },
      { label: report.value(problem), name: "listedCost", entryOf: cost, format: formatOf(costOf, formats.price) },
    );
  return {
    heading: report.shipments,
    ...listing<Consignment>(plan.shipments, [...routeFields(found, messages), arrival], figures),
  };
}

function nearestUnused({ found: { problem }, plan }: Solution): Unused[] {
  if (!plan.certificate) return plan.unused ?? [];
  const used = new Set(plan.shipments.map(({ route }) => route));
  return criteriaOf(flowOf(problem), plan.certificate)
    .flatMap((criterion, route) =>
      criterion === null || used.has(route) ? [] : { route, product: 0, period: 0, criterion },
    )
    .sort((a, b) => Math.abs(a.criterion) - Math.abs(b.criterion))
    .slice(0, MOST_UNUSED);
}

/** For a report that has no line for every route. It is empty unless the network is a flow. */
export function unusedSection(solution: Solution, messages: Messages): Section {
  const { found } = solution;
  const { network, report } = messages;
  const format = found.formats.price;
  return {
    heading: network.unused,
    note: network.unusedNote(found.problem),
    ...listing<Unused>(nearestUnused(solution), routeFields(found, messages), [
      { label: report.price, entryOf: (one) => priceAt(found.problem, one), format },
      { label: report.routeCriterion, entryOf: ({ criterion }) => criterion, format },
    ]),
  };
}
