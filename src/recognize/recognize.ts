import {
  addressOf,
  type Area,
  boundsOf,
  type Cell,
  extentOf,
  intersection,
  sheetNamed,
  sizeOf,
  type Snapshot,
} from "../workbook";
import { chosenAreas, originOf } from "./choices";
import { withCopies } from "./copies";
import { corrected } from "./corrected";
import { findRouteLists, readRouteList } from "./list";
import { type Model, modelsOn, shownBy, withModels } from "./model";
import { type Candidate, type Found, notice, type Reading, Refusal, type Request } from "./reading";
import { withoutSpills } from "./spills";
import { findTables, readTable } from "./table";

const MOST_OFFERS = 8;

/** The problem on a sheet. The user's choices come first, and what they leave open is looked for. */
export function recognize(snapshot: Snapshot, request: Request): Reading {
  try {
    const sheet = sheetNamed(snapshot, request.sheet);
    if (!sheet) throw new Refusal(notice("noSuchSheet", [], { name: request.sheet }));
    const { around, ...chosen } = chosenAreas(snapshot, request);
    const { sense, assignment } = request.choices ?? {};
    const { costs, supply, demand, from, to, places } = chosen;
    if (costs && from && to) return readRouteList(snapshot, { ...chosen, costs, places: places && [places] }, sense);
    if (costs && ((supply && demand) || assignment))
      return readTable(snapshot, originOf({ ...chosen, costs }), sense ?? "min");

    const all = candidatesOn(snapshot, costs?.sheet ?? sheet.name);
    const candidates = narrow(all, around ?? costs, request.selection);
    const accepted =
      candidates.length === 1 &&
      (!candidates[0].doubt || around || (assignment && candidates[0].kind === "assignment"));
    if (accepted) return corrected(snapshot, candidates[0], chosen, sense);
    const offers = all.slice(0, MOST_OFFERS).map(({ kind, prices, choices }) => ({ kind, prices, choices }));
    const doubts = new Set(candidates.map(({ doubt }) => doubt));
    const ranges = [...new Map(offers.map(({ prices }) => [addressOf(prices), prices])).values()];
    const several = ranges.length > 1 ? "severalTables" : "severalReadings";
    const kind = candidates.length > 1 ? several : sizeOf(extentOf(sheet)) > 0 ? "noTable" : "emptySheet";
    const why = doubts.has(undefined) ? undefined : candidates[0]?.doubt;
    return {
      status: "unclear",
      candidates: offers,
      notice: why ?? notice(kind, ranges, {}),
    };
  } catch (error) {
    if (error instanceof Refusal) return { status: "invalid", notice: error.notice, origin: error.origin };
    throw error;
  }
}

/** Every problem that a sheet may hold, by its formulas or by its look. */
function candidatesOn(snapshot: Snapshot, sheet: string): Candidate[] {
  const models = modelsOn(snapshot, sheet);
  return withModels(
    snapshot,
    models,
    candidatesByLook(
      snapshot,
      sheet,
      models.flatMap(({ model, twin }) => (twin ?? model).plan),
    ),
  );
}

function candidatesByLook(stored: Snapshot, sheet: string, plan: Cell[]): Candidate[] {
  const snapshot = withCopies(withoutSpills(stored));
  const lists = findRouteLists(snapshot, sheet, plan);
  // A list's columns of numbers can pass for a table, but a table never passes for a list.
  const isListed = ({ prices }: Candidate): boolean =>
    lists.some(({ areas }) => areas.some((area) => intersection(area, prices)));
  return [...lists, ...findTables(snapshot, sheet, plan).filter((table) => !isListed(table))];
}

/** The one table that the sheet shows beside a model's plan, read by its look alone. */
export function shownProblem(snapshot: Snapshot, sheet: string, model: Model): Found | undefined {
  return shownBy(snapshot, model, candidatesByLook(snapshot, sheet, model.plan));
}

/** A choice decides, then the selection, then the sheet's Solver model, and last whether only one is beyond doubt. */
function narrow(all: Candidate[], choice: Area | undefined, selection: Area | undefined): Candidate[] {
  const sure = all.filter(({ doubt }) => !doubt);
  const stages = [
    pointedAt(all, choice),
    pointedAt(sure, selection).filter(
      (one, _, pointed) => one.preferred || !pointed.some(({ preferred }) => preferred),
    ),
    all.filter(({ preferred }) => preferred),
    sure,
  ];
  return stages.find((stage) => stage.length > 0) ?? all;
}

/** Those with these cells among their own or, failing that, among their labels. */
function pointedAt(candidates: Candidate[], pointer: Area | undefined): Candidate[] {
  if (!pointer) return [];
  const surroundings = ({ sheet, row, column, rows, columns }: Area): Area => ({
    sheet,
    row: row - 1,
    column: column - 1,
    rows: rows + 2,
    columns: columns + 2,
  });
  const regions: ((candidate: Candidate) => Area[])[] = [
    ({ prices }) => [prices],
    ({ areas }) => areas,
    ({ prices, areas }) => [surroundings(boundsOf([prices, ...areas.filter(({ sheet }) => sheet === prices.sheet)]))],
  ];
  const matches = regions.map((regionOf) =>
    candidates.filter((one) => regionOf(one).some((area) => intersection(area, pointer))),
  );
  return matches.find((found) => found.length > 0) ?? [];
}
