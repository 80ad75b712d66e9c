import type { Messages } from "../../messages";
import { hasCertificate, strandedIn } from "../../network";
import { describeProblem } from "../describe";
import { placeNames } from "../names";
import { listing } from "../network/listing";
import { routeFields, showsPrices, unusedSection } from "../network/shipments";
import { describeNotice } from "../notice";
import { withQuietZero } from "../page/formats";
import { down, type Entry, formatOf, Page } from "../page/page";
import { addList, addSection, type Column, columnsOf, textColumn } from "../page/table";
import { addOverview, addWholeSections } from "../plan/overview";
import type { Planned, Solution } from "../plan/planned";
import { criterionRule, proofCell } from "../plan/proof";
import { MOST_GRID_ROUTES, MOST_LIVE_ROUTES, type Solved, solvedOf } from "../plan/solved";
import { addFootnote, addSummary, type ReportOptions } from "../plan/summary";
import { addAnswers } from "../questions/sections";
import { placeColumns, routeColumns } from "./figures";
import { placeConditions } from "./proof";

/** Sorting the places or the routes would upset the formulas that read them. */
const IN_ORDER = { hasButtons: false };

/** A column's label, and the number format of the input that it takes its unit from. */
type Head = [label: string, input?: string];

/** Columns of numbers, in the order of their heads. */
function figureColumns<Name extends string>(
  columns: Record<Name, Entry[] | undefined>,
  heads: Record<Name, Head>,
): Column[] {
  return (Object.keys(heads) as Name[]).flatMap((name): Column[] => {
    const entries = columns[name];
    if (!entries) return [];
    const [label, input] = heads[name];
    const format = formatOf([entries], input);
    const isQuiet = ["plan", "costs", "supply", "demand", "sent", "received"].includes(name);
    return [
      {
        label,
        name,
        cells: down(entries),
        style: "number",
        format: isQuiet ? withQuietZero(format) : format,
        highlightPositive: name === "plan",
      },
    ];
  });
}

function addRoutes(page: Page, solved: Solved, messages: Messages): void {
  const words = messages.report;
  const {
    problem,
    formats: { price, amount },
  } = solved.found;
  const routes = solved.amounts.map((_, route) => ({ route, product: 0, period: 0 }));
  const figures = figureColumns(routeColumns(solved), {
    prices: [words.price, price],
    minimums: [words.minimum, amount],
    capacities: [words.capacity, amount],
    plan: [words.amount, amount],
    costs: [words.value({ sense: problem.sense }), price],
    criterion: [words.routeCriterion, price],
    from: [words.fromNumber],
    to: [words.toNumber],
  });
  page.heading(words.routes);
  page.sentence(`${words.routeLegend} ${criterionRule(solved.flow, words)}`, "note");
  addList(page, [...columnsOf(listing(routes, routeFields(solved.found, messages), [])), ...figures], IN_ORDER);
}

function addPlaces(page: Page, solved: Solved, messages: Messages): void {
  const words = messages.report;
  const { price, amount } = solved.found.formats;
  const figures = figureColumns(placeColumns(solved), {
    supply: [words.supply, amount],
    demand: [words.demand, amount],
    sent: [words.sent, amount],
    received: [words.received, amount],
    kept: [words.kept, amount],
    short: [words.short, amount],
    least: [words.least, amount],
    most: [words.most, amount],
    potential: [words.potential, price],
    number: [words.placeNumber],
  });
  page.heading(words.places);
  page.sentence(words.placeLegend, "note");
  addList(page, [textColumn(words.place, placeNames(solved.found, messages)), ...figures], IN_ORDER);
}

/** What was solved, under which choices, and what there was to say of its cells. */
function addGrounds(page: Page, { found }: Solution, { messages, slip = [], brief }: ReportOptions): void {
  const { network, report } = messages;
  const { singleSource, open } = found.problem;
  const warnings = found.warnings.map((warning) => describeNotice(warning, messages, ""));
  for (const warning of warnings) if (!slip.includes(warning)) page.sentence(warning);
  const notes = [
    `${describeProblem(found, messages)}.`,
    singleSource && network.withSingleSource,
    open !== undefined && network.withOpen({ count: open }),
    brief && report.brief({ routes: MOST_GRID_ROUTES }),
  ];
  page.sentence(notes.filter(Boolean).join(" "), "note");
}

function withoutWorking({ found, plan }: Solution): Planned {
  const { length } = plan.shipments;
  const isLinked = length > 0 && showsPrices(plan) && Math.max(length, found.problem.count.routes) <= MOST_LIVE_ROUTES;
  return { found, plan, mode: isLinked ? "linked" : "values" };
}

/** An overview and the shipments. Where the sheet can prove the plan, every place and every route follow, with S_ij. */
export function addRouteReport(page: Page, solution: Solution, options: ReportOptions): void {
  const { messages, brief } = options;
  const { found, plan } = solution;
  // The flow leaves out a customer on no route, so its proof would not follow that demand.
  const solved =
    !brief && hasCertificate(plan) && strandedIn(found.problem).length === 0 ? solvedOf(found, plan) : undefined;
  const planned: Planned = solved ?? (brief ? { found, plan, mode: "values" } : withoutWorking(solution));
  addSummary(page, planned, options, solved && proofCell(solved, placeConditions, ["potential"], messages));
  addGrounds(page, solution, options);
  addOverview(page, planned, options);
  addFootnote(page, planned, messages.report);
  if (!solved) addWholeSections(page, planned, messages);
  addAnswers(page, solution, options);
  if (solved) {
    addPlaces(page, solved, messages);
    return addRoutes(page, solved, messages);
  }
  const unused = brief ? undefined : unusedSection(solution, messages);
  if (unused?.rows.length) addSection(page, unused);
}
