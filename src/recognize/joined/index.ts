// A planner's data: lists and grids on any sheets, joined by their names into one network.
import { notice } from "../../notices";
import { type Area, type Choices, intersection, sheetNamed, type Snapshot } from "../../workbook";
import { unitsIn } from "../headerUnits";
import { attempt, formOf, type Found, isTable, type Reading, Refusal, type Request } from "../reading";
import { says } from "../words";
import { areaOfFrame } from "./frames";
import { mappedBy, saysMore } from "./mapped";
import { withOptions } from "./options";
import { readJoined } from "./read";

/** The plain readers found no whole problem, rather than something wrong with one. */
const INCOMPLETE = [
  "noTable",
  "noAmounts",
  "pricesAlone",
  "distancesAlone",
  "unsureTable",
  "hubAmount",
  "severalPrices",
  "moreRoutes",
];
/** A header stands this near the top of its list, and the start of its row. */
const NEAR = 60;
const MOST_ROWS = 2000;

function cellsOf({ origin: { costs, supply, demand, places = [] } }: Found): Area[] {
  return [costs, supply, demand, ...places].filter((area) => area !== undefined);
}

function hasHubs({ problem }: Found): boolean {
  if (problem.grid) return false;
  const reached = new Set(problem.to);
  return problem.from.some((place) => reached.has(place));
}

function hasOptions({ singleSource, quickest, open, rate }: Choices): boolean {
  return Boolean(singleSource || quickest || open !== undefined || rate !== undefined);
}

/** Whether any header speaks of more than a plain problem has. A large table is spared the search without one. */
function mayHaveMore({ sheets }: Snapshot, { columns }: Found): boolean {
  const texts = new Set<unknown>();
  for (const { values } of sheets)
    for (const line of values.slice(0, MOST_ROWS))
      if (line)
        for (const value of [...line.slice(0, NEAR), ...line.slice(-5)])
          if (typeof value === "string") texts.add(value);
  const isMore = (text: unknown): boolean =>
    says(text, "fixed", "running", "handling", "holding", "shortage", "truck", "product", "period", "measure") ||
    (!columns && says(text, "capacity")) ||
    /per[ _](km|mile|10)/i.test(String(text)) ||
    (says(text, "supply", "demand", "cost") &&
      (unitsIn(String(text)).goods ?? unitsIn(String(text)).scale > 1) !== false);
  return sheets.length > 1 || [...texts].some(isMore);
}

/** The network that a sheet is part of, where the plain reading leaves some of its data or an option out. */
export function withJoined(
  snapshot: Snapshot,
  request: Request,
  plain: Reading | Refusal,
  hasModel: boolean,
): Reading | Refusal {
  const { choices = {} } = request;
  const home = sheetNamed(snapshot, request.sheet);
  const isFound = !(plain instanceof Refusal) && plain.status === "found";
  const optioned = hasOptions(choices);
  if (hasModel && !isFound)
    return optioned && "problem" in plain ? new Refusal(notice("optionsOnModel", [], {})) : plain;
  const described = choices.mapping?.tables ? mappedBy(snapshot, choices.mapping).frames.filter(saysMore) : [];
  const isDescribed =
    isFound && described.some((frame) => cellsOf(plain).some((area) => intersection(area, areaOfFrame(frame))));
  // The user has said what to read, or the sheet's formulas have.
  const isPinned =
    hasModel ||
    choices.costs ||
    (choices.around && !isDescribed) ||
    choices.assignment ||
    (isFound && formOf(plain.origin) === "formulas");
  const joined =
    home && !isPinned && (!isFound || optioned || isDescribed || mayHaveMore(snapshot, plain))
      ? readJoined(snapshot, home, choices)
      : undefined;
  // Tables without a demand say less than a whole problem does.
  if (joined && (joined.hasDemand || !isFound)) {
    const { outcome, isRich, isMapped, unclear, tables } = joined;
    const isRead = !(outcome instanceof Refusal);
    const lacks = "notice" in plain ? plain.notice.kind : undefined;
    const isGuessed =
      isRead && outcome.warnings.some(({ kind }) => kind === "unlimitedSources" || kind === "guessedColumn");
    // A fault in one table is the same from every sheet.
    const completes =
      lacks &&
      tables > 1 &&
      (isRead
        ? isMapped || INCOMPLETE.includes(lacks) || (isGuessed && lacks === "unknownPlace")
        : lacks === "noTable");
    const needsColumns =
      optioned &&
      isRead &&
      (choices.quickest || choices.rate !== undefined) &&
      "columns" in plain &&
      plain.columns !== undefined;
    // The plain readers ask about what stands on their own sheet.
    const isOverlooked = isFound && unclear.some(({ sheet }) => sheet !== plain.origin.costs.sheet);
    // One stage of a network can pass for a whole table.
    const isStage =
      isFound && isRead && isTable(plain) && hasHubs(outcome) && outcome.names.length > plain.names.length;
    if (isRich || isStage || isOverlooked || completes || needsColumns) return outcome;
  }
  if (isDescribed && !hasModel) return new Refusal(notice("mappingUnheard", [plain.origin.costs], {}), plain.origin);
  return isFound && optioned ? attempt(() => withOptions(plain, choices)) : plain;
}
