// Looks for today's plan: a column of current volumes, or a second grid with the problem's names, on any sheet.
import { carriageAt, figuresOf, isPositive } from "../../network";
import { notice } from "../../notices";
import { endsOf } from "../../problem";
import { type Area, areaOf, intersection, isResultSheet, type Sheet, type Snapshot, type Value } from "../../workbook";
import { holdsToday } from "../columns";
import { namesToday } from "../headers";
import { savedModel } from "../model/saved";
import { anchorOf, attempt, type Found, Refusal } from "../reading";
import { says, saysOnly } from "../words";
import { isMargin, REACH, span, textIn, titlesOver } from "./entries";
import { planAt, type PlanReading, type SheetPlan, shipsAnything } from "./read";
import { RouteIndex } from "./routeIndex";

/** A range that may hold a plan. */
interface Sighting {
  area: Area;
  /** Its header, its title or its sheet's name says that it is today's volumes, or only mentions today. */
  naming: keyof typeof MOST_MISFIT;
}

/** How far from the demand a range may be and still be taken for a plan, as a share of all that is to be shipped. */
const MOST_MISFIT = { named: Infinity, hinted: 0.5, unnamed: 0.1 };
const MOST_SIGHTINGS = 12;
const OTHER_FIGURES = ["cost", "gain", "distance", "capacity", "minimum", "supply", "demand"] as const;

/** The grid whose first named column is headed by this cell. */
function gridAt(sheet: Sheet, index: RouteIndex, head: number, first: number): Area | undefined {
  const isPlace = (row: number, column: number): boolean => {
    const value = sheet.values[row]?.[column];
    return typeof value === "string" && index.isPlace(value);
  };
  if (!isPlace(head, first) || isPlace(head, first - 1)) return undefined;
  const side = span(first - REACH, REACH)
    .reverse()
    .find((column) => !isPlace(head, column) && span(head + 1, REACH).some((row) => isPlace(row, column)));
  if (side === undefined) return undefined;
  const count = (labelAt: (step: number) => string): number => {
    let steps = 0;
    for (let label; (label = labelAt(steps + 1)) && (index.isPlace(label) || !isMargin(label));) steps++;
    return steps;
  };
  const rows = count((step) => textIn(sheet, head + step, side));
  const columns = count((step) => textIn(sheet, head, side + step));
  return rows * columns > 0 ? { sheet: sheet.name, row: head + 1, column: side + 1, rows, columns } : undefined;
}

/** The column of figures under a header, for as long as its rows name places. */
function columnAt(sheet: Sheet, index: RouteIndex, head: number, column: number): Area | undefined {
  const isPlace = (value: Value): boolean => typeof value === "string" && index.isPlace(value);
  const namesIn = (row: number): number => sheet.values[row]?.filter(isPlace).length ?? 0;
  const first = span(head + 1, REACH);
  if (namesIn(head) > 0 || first.every((row) => namesIn(row) < 2)) return undefined;
  let rows = 0;
  while (namesIn(head + rows + 1) > 0) rows++;
  const values = span(head + 1, rows).map((row) => sheet.values[row]?.[column]);
  const isFigures = values.some((value) => typeof value === "number") && !values.some(isPlace);
  return isFigures ? { sheet: sheet.name, row: head + 1, column, rows, columns: 1 } : undefined;
}

function namingOf(text: string): Sighting["naming"] {
  return namesToday(text) ? "named" : says(text, "today") ? "hinted" : "unnamed";
}

function* sightingsOn(sheet: Sheet, index: RouteIndex): Iterable<Sighting> {
  const isOther = (title: string): boolean => !namesToday(title) && says(title, ...OTHER_FIGURES);
  const ofSheet = says(sheet.name, "today") ? "today " : "";
  const headers = new Map<string, boolean>();
  // "Pallets" on a sheet "Today" counts, and so does a bare "Actual".
  const isHeader = (text: string): boolean => {
    if (!headers.has(text)) headers.set(text, namesToday(ofSheet + text) || saysOnly(text, "today"));
    return headers.get(text) === true;
  };
  for (let row = 0; row < sheet.values.length; row++) {
    const line = sheet.values[row] ?? [];
    for (let column = 0; column < line.length; column++) {
      const text = line[column];
      // A header or a place that starts a plan has figures under it, and no name.
      const below = sheet.values[row + 1]?.[column];
      if (typeof text !== "string" || (typeof below === "string" && index.isPlace(below))) continue;
      const grid = gridAt(sheet, index, row, column);
      if (grid) {
        const titles = titlesOver(sheet, index, grid);
        const subject = titles.find((title) => says(title, "today") || isOther(title)) ?? sheet.name;
        if (!isOther(subject)) yield { area: grid, naming: namingOf(subject) };
      } else if (!index.isPlace(text) && typeof below !== "string" && isHeader(text)) {
        const area = columnAt(sheet, index, row, column);
        if (area) yield { area, naming: namingOf(ofSheet + text) };
      }
    }
  }
}

/** The figures that the problem itself is read from. */
function inputsOf({ origin, columns = [] }: Found): Area[] {
  const joined = origin.joined ? columns.flatMap(({ role, cells }) => (role === "plan" ? [] : cells)) : [];
  return [origin.costs, origin.capacities ?? [], origin.minimums ?? [], joined].flat();
}

/** What each place is to receive in all, and how much of that there is no supply for. Sources have none. */
function needsOf({ problem: { places, count } }: Found): { needs: (number | undefined)[]; lacking: number } {
  const needs: (number | undefined)[] = new Array<number>(count.places).fill(0);
  let lacking = 0;
  for (const amount of ["demand", "supply"] as const)
    for (const { of, period, value } of figuresOf(places[amount], isPositive)) {
      const inAll = period === undefined ? value * count.periods : value;
      needs[of] = amount === "demand" ? (needs[of] ?? 0) + inAll : undefined;
      lacking += amount === "demand" ? inAll : -inAll;
    }
  return { needs, lacking };
}

/** How far the figures are from delivering the demand: 0 for a full plan, and 1 for one that ships nothing. */
function misfitOf(found: Found, { amounts, leftOut }: SheetPlan): number {
  const { needs, lacking } = needsOf(found);
  const gaps = needs.map((need) => need ?? 0);
  const short = Math.max(0, lacking);
  const wanted = gaps.reduce((a, b) => a + b, 0) - short;
  amounts.forEach((amount, slot) => {
    if (amount === 0) return;
    const { from, to } = endsOf(found.problem, carriageAt(found.problem, slot).route);
    gaps[from] += amount;
    gaps[to] -= amount;
  });
  return (
    (gaps.reduce((sum, gap, place) => sum + (needs[place] === undefined ? 0 : Math.abs(gap)), 0) - short - leftOut) /
    wanted
  );
}

function isWorded({ naming }: Sighting): boolean {
  return naming !== "unnamed";
}

/** The route list's own columns come first. A range that is seen twice counts once. */
function sightingsOf(snapshot: Snapshot, found: Found): Sighting[] {
  const index = new RouteIndex(found);
  const inputs = inputsOf(found);
  const home = anchorOf(found).sheet;
  const hasPlanCells = found.links.plan !== undefined;
  const isChanging = (area: Area): boolean =>
    [home, area.sheet].some((sheet) =>
      savedModel(snapshot, sheet)?.plan.some((cell) => intersection(areaOf(cell), area)),
    );
  const listed =
    found.columns?.filter(holdsToday).map(({ cells }): Sighting => ({ area: cells, naming: "named" })) ?? [];
  const seen = snapshot.sheets
    .filter((sheet) => !isResultSheet(snapshot, sheet))
    .filter(({ name }) => !found.columns?.some(({ of, cells }) => of === "history" && cells.sheet === name))
    .flatMap((sheet) => [...sightingsOn(sheet, index)])
    .filter((one) => (isWorded(one) || !hasPlanCells) && !inputs.some((input) => intersection(input, one.area)))
    .sort((a, b) => Number(isWorded(b)) - Number(isWorded(a)));
  return [...listed, ...seen]
    .slice(0, MOST_SIGHTINGS)
    .filter(
      ({ area }, at, all) => all.findIndex((other) => intersection(other.area, area)) === at && !isChanging(area),
    );
}

/**
 * The plan that words call today's, or else the one range that delivers the demand as a plan does. Beside plan cells,
 * which Optimize may have filled, only words count. Solver's changing cells, zeros and our own results never do.
 */
export function findToday(snapshot: Snapshot, found: Found): PlanReading {
  if (found.today) return { status: "found", cells: [], warnings: [], ...found.today };
  const plans = sightingsOf(snapshot, found)
    .map((sighting) => ({ ...sighting, plan: attempt(() => planAt(snapshot, found, sighting.area)) }))
    .filter(({ plan, naming }) =>
      plan instanceof Refusal
        ? naming !== "unnamed"
        : shipsAnything(plan) && misfitOf(found, plan) <= MOST_MISFIT[naming],
    );
  const named = plans.filter(isWorded);
  const areas = named.map(({ area }) => area);
  if (named.length > 1) return { status: "invalid", notice: notice("severalPlans", areas, {}) };
  if (named.length === 0 && plans.length !== 1) return { status: "none" };
  const [{ plan }] = plans;
  return plan instanceof Refusal ? { status: "invalid", notice: plan.notice } : plan;
}
