// A grid of prices may be a whole textbook table, or one of the tables of a planner's network.
import { hasHubs } from "../network";
import { notice } from "../notices";
import { type Area, intersection, NETWORK_OPTIONS, sheetNamed, type Snapshot } from "../workbook";
import { choose } from "./choose";
import { doubtAbout } from "./columns";
import { dataReader } from "./data/atHand";
import { areaOfFrame } from "./data/find/frames";
import { mappedBy, saysMore } from "./data/find/mapped";
import type { DataCandidate } from "./data/read";
import { unitsIn } from "./headerUnits";
import { withOptions } from "./options";
import { attempt, formOf, type Found, isTable, type Reading, Refusal, type Request } from "./reading";
import { says } from "./words";

/** The reader of tables found no whole problem, rather than something wrong with one. */
const INCOMPLETE = ["noTable", "noAmounts", "pricesAlone", "distancesAlone", "unsureTable", "hubAmount"];
/** A header stands this near the top of its list, and the start of its row. */
const NEAR = 60;
const MOST_ROWS = 2000;

function cellsOf({ origin: { costs, supply, demand } }: Found): Area[] {
  return [costs, supply, demand].filter((area) => area !== undefined);
}

/** Whether any header speaks of more than a plain problem has. A large table is spared the search without one. */
function mayHaveMore({ sheets }: Snapshot): boolean {
  const texts = new Set<unknown>();
  for (const { values } of sheets)
    for (const line of values.slice(0, MOST_ROWS))
      if (line)
        for (const value of [...line.slice(0, NEAR), ...line.slice(-5)])
          if (typeof value === "string") texts.add(value);
  const isMore = (text: unknown): boolean =>
    says(
      text,
      "fixed",
      "running",
      "handling",
      "holding",
      "shortage",
      "truck",
      "product",
      "period",
      "measure",
      "capacity",
      "stock",
    ) ||
    /per[ _](km|mile|10)/i.test(String(text)) ||
    (says(text, "supply", "demand", "cost") &&
      (unitsIn(String(text)).goods ?? unitsIn(String(text)).scale > 1) !== false);
  return sheets.length > 1 || [...texts].some(isMore);
}

/** Whether the network says more than the reading of a table does. */
function outranks(network: DataCandidate, outcome: Reading | Refusal, table: Reading | Refusal): boolean {
  const { proposal, columns = [], isRich } = network;
  const { framesOf, RICH } = dataReader();
  const found = outcome instanceof Refusal || outcome.status !== "found" ? undefined : outcome;
  const hasDemand = columns.some(({ role, mapping }) => role === "demand" || mapping?.signed) || found !== undefined;
  if ("notice" in table) {
    const { kind } = table.notice;
    // Sites with their costs are part of a network, even while it is unclear which column is the demand.
    const hasRules = columns.some(({ role }) => RICH.includes(role)) && columns.some(doubtAbout);
    if (!hasDemand)
      return (
        hasRules ||
        (kind === "noTable" && proposal.routed.some(({ table }) => table.kind === "routes" && table.isDirected))
      );
    if (isRich) return true;
    const frames = framesOf(proposal);
    // A grid's margins are no tables of their own. A fault in one table is the same from every sheet.
    const isOne = frames.every((frame) => frame.sheet === frames[0].sheet && frame.titles === frames[0].titles);
    return !isOne && (found ? frames.some(({ mapped }) => mapped) || INCOMPLETE.includes(kind) : kind === "noTable");
  }
  if (table.status !== "found" || !hasDemand) return false;
  // The reader of tables asks only about what stands on their own sheet.
  const isOverlooked = columns.some(
    ({ of, rule, header, cells }) =>
      of === "places" &&
      rule === "mayMatter" &&
      cells.sheet !== table.origin.costs.sheet &&
      says(header, "cost", "capacity") &&
      !says(header, "total"),
  );
  // One stage of a network can pass for a whole table.
  const isStage = found && isTable(table) && hasHubs(found.problem) && found.names.length > table.names.length;
  return isRich || isOverlooked || Boolean(isStage);
}

/** The network that a sheet is part of, where `plain` is no list and leaves some of the network's data out. */
export function tableOrData(
  snapshot: Snapshot,
  request: Request,
  plain: Reading | Refusal,
  hasModel: boolean,
): Reading | Refusal {
  const { choices = {} } = request;
  const home = sheetNamed(snapshot, request.sheet);
  if (!home || ("columns" in plain && plain.columns)) return plain;
  if (plain instanceof Refusal && plain.notice.kind === "tooManyRoutes") return plain;
  const isFound = !(plain instanceof Refusal) && plain.status === "found";
  const optioned = NETWORK_OPTIONS.some((option) => (choices[option] ?? false) !== false);
  if (hasModel && !isFound)
    return optioned && "problem" in plain ? new Refusal(notice("optionsOnModel", [], {})) : plain;
  const described = choices.mapping?.tables ? mappedBy(snapshot, choices.mapping).frames.filter(saysMore) : [];
  const isDescribed =
    isFound && described.some((frame) => cellsOf(plain).some((area) => intersection(area, areaOfFrame(frame))));
  // The user has said what to read, or the sheet's formulas have.
  const isPinned =
    hasModel ||
    choices.costs ||
    (choices.around && isFound && !isDescribed) ||
    choices.assignment ||
    (isFound && formOf(plain.origin) === "formulas");
  const isSought = !isPinned && (!isFound || optioned || isDescribed || mayHaveMore(snapshot));
  const networks = isSought ? dataReader().networksOn(snapshot, home.name, choices) : [];
  if (new Set(networks.map(({ proposal }) => proposal)).size === 1) {
    const outcome = attempt(() => choose(snapshot, request, networks));
    if (outranks(networks[0], outcome, plain)) return outcome;
  }
  if (isDescribed && !hasModel) return new Refusal(notice("mappingUnheard", [plain.origin.costs], {}), plain.origin);
  return isFound && optioned ? attempt(() => withOptions(plain, choices)) : plain;
}
