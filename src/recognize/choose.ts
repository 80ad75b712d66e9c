import { notice } from "../notices";
import { addressOf, type Area, boundsOf, extentOf, intersection, sizeOf, type Snapshot } from "../workbook";
import { type ChosenAreas, chosenAreas, requestedSheet } from "./choices";
import { corrected } from "./corrected";
import type { Candidate, Reading, Request, Solvable } from "./reading";

const MOST_OFFERS = 8;

/** The one candidate that the request means, or else the offers. Throws a `Refusal` for a fault in its cells. */
export function choose(snapshot: Snapshot, request: Request, all: Candidate<Solvable>[]): Reading {
  const { around, ...chosen } = chosenAreas(snapshot, request);
  const { assignment } = request.choices ?? {};
  const pointer = around ?? chosen.costs;
  const assignments = assignment ? all.filter(({ kind }) => kind === "assignment") : [];
  const meant = pointer ? pointedAt(assignments, pointer) : assignments;
  const among = meant.length > 0 ? meant : all;
  // Offers that share their prices are told apart by their amounts.
  const named = among.filter(({ prices }) => around && addressOf(prices) === addressOf(around));
  const exact = named.length > 1 && chosen.supply ? named.filter((one) => hasAmounts(one, chosen)) : named;
  const candidates = exact.length === 1 ? exact : narrow(among, pointer, request.selection);
  // Another table must not take the place of an assignment that can no longer be made out.
  const isLost = assignment && around && pointedAt(candidates, around).length === 0;
  const accepted =
    candidates.length === 1 &&
    !isLost &&
    (!candidates[0].doubt || (assignment ? meant.length > 0 : around && !candidates[0].withheld));
  if (accepted) return corrected(snapshot, candidates[0], chosen, request.choices ?? {});
  const offers = all
    .filter(({ withheld }) => !withheld)
    .slice(0, MOST_OFFERS)
    .map(({ kind, prices, choices, evidence }) => ({ kind, prices, choices, evidence }));
  const doubts = new Set(candidates.map(({ doubt }) => doubt));
  const ranges = [...new Map(offers.map(({ prices }) => [addressOf(prices), prices])).values()];
  const several = ranges.length > 1 ? "severalTables" : "severalReadings";
  const none = sizeOf(extentOf(requestedSheet(snapshot, request))) > 0 ? "noTable" : "emptySheet";
  const why = doubts.has(undefined) ? undefined : candidates[0]?.doubt;
  return {
    status: "unclear",
    candidates: offers,
    columns: candidates.find(({ columns }) => columns)?.columns,
    notice: why ?? notice(candidates.length > 1 ? several : none, ranges, {}),
  };
}

function hasAmounts({ areas }: Candidate<Solvable>, { supply, demand }: ChosenAreas): boolean {
  return [supply, demand].every((line) => !line || areas.some((area) => addressOf(area) === addressOf(line)));
}

/** A choice decides, then the selection, then the sheet's Solver model, and last whether only one is beyond doubt. */
function narrow(
  all: Candidate<Solvable>[],
  choice: Area | undefined,
  selection: Area | undefined,
): Candidate<Solvable>[] {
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
function pointedAt(candidates: Candidate<Solvable>[], pointer: Area | undefined): Candidate<Solvable>[] {
  if (!pointer) return [];
  const surroundings = ({ sheet, row, column, rows, columns }: Area): Area => ({
    sheet,
    row: row - 1,
    column: column - 1,
    rows: rows + 2,
    columns: columns + 2,
  });
  const regions: ((candidate: Candidate<Solvable>) => Area[])[] = [
    ({ prices }) => [prices],
    ({ areas }) => areas,
    ({ prices, areas }) => [surroundings(boundsOf([prices, ...areas.filter(({ sheet }) => sheet === prices.sheet)]))],
  ];
  const matches = regions.map((regionOf) =>
    candidates.filter((one) => regionOf(one).some((area) => intersection(area, pointer))),
  );
  return matches.find((found) => found.length > 0) ?? [];
}
