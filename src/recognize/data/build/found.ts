// From a proposal to the network, with where it was read from.
import { flowOf, isPlain } from "../../../network";
import { notice } from "../../../notices";
import { isBalanced } from "../../../problem";
import { type Area, areaOf, boundsOf, type Choices, type ColumnRole, formatAt, type Snapshot } from "../../../workbook";
import { holdsToday } from "../../columns";
import { readNumbers } from "../../decimalMark";
import { type Column, type Found, type Origin } from "../../reading";
import { senseIn } from "../../words";
import { areaAlong } from "../find/frames";
import type { Listed, Routed } from "../propose/field";
import { fieldsOf, type Proposal } from "../propose/proposal";
import { labelsOf, type Line } from "../propose/lines";
import { wordsOnRoutes } from "../propose/ruleTables";
import { checksumsOf } from "./checksums";
import type { Sources } from "./draft";
import { join } from "./join";
import { reopenedOf } from "./reopened";
import { factorsOf } from "./units";
import { warningsOn } from "./warnings";

function listsOnRows({ table, fields }: Routed): Listed[] {
  if (table.kind === "grid") return [];
  const parts = fields.filter(({ role }) => role === "product" || role === "period");
  return (["from", "to"] as const).flatMap((end) => {
    const own = fields.filter((field) => field.end === end);
    const lines = own.map(({ line }) => line);
    return own.length > 0
      ? { list: { kind: "places" as const, key: table[end], lines, repeats: true }, fields: [...parts, ...own] }
      : [];
  });
}

/** The ranges of a network that has just one list of routes, with their prices, and lists of amounts. */
export function rangesOf({ routed: [{ table }], listed }: Proposal, columns: Column[]): Origin {
  const [from, to] = [table.from, table.to].map(({ line }) => areaAlong(line.frame, [line.at]));
  const own = columns.filter(({ of }) => of === "routes");
  const cellsOf = (role: ColumnRole): Area | undefined => own.find((column) => column.role === role)?.cells;
  const places = listed.flatMap(({ list: { key }, fields }) => {
    const amounts = fields.filter(({ role }) => ["supply", "demand", "capacity"].includes(role));
    return amounts.length > 0 ? boundsOf([key, ...amounts].map(({ line }) => areaAlong(line.frame, [line.at]))) : [];
  });
  return {
    from,
    to,
    costs: cellsOf("cost") ?? cellsOf("distance") ?? cellsOf("time") ?? to,
    capacities: cellsOf("capacity"),
    minimums: cellsOf("minimum"),
    supply: cellsOf("supply"),
    demand: cellsOf("demand"),
    plan: own.find((column) => column.role === "plan" && !holdsToday(column))?.cells,
    today: own.find(holdsToday)?.cells,
    places: places.length > 0 ? places : undefined,
  };
}

/** The columns of words on the routes that have an entry which some limit names. */
function groupLinesOf({ routed, ruled, idOf }: Proposal, { limits = [] }: Choices): Line[] {
  const listed = ruled.flatMap(({ fields }) =>
    fields.flatMap(({ role, line }) => (role === "group" ? labelsOf(line) : [])),
  );
  const stated = limits.flatMap(({ subject = "" }) =>
    subject.split(/\s+/).map((_, start, words) => words.slice(start).join(" ")),
  );
  const names = [...listed, ...stated].filter(Boolean).map(idOf);
  return names.length > 0
    ? [...wordsOnRoutes(routed, idOf)].flatMap(([line, entries]) => (names.some((id) => entries.has(id)) ? line : []))
    : [];
}

/** The words over the prices come first, and then the title of their list. */
function senseOf(proposal: Proposal): Sources["sense"] {
  const prices = fieldsOf(proposal).flatMap(({ role, line }) => (role === "cost" ? line : []));
  return (
    senseIn(prices.map(({ label }) => label)) ??
    senseIn(prices.flatMap(({ frame }) => frame.titles.slice(0, -1).slice(0, 1))) ??
    "min"
  );
}

/** Throws a `Refusal` for a fault in the cells. `ranges` are those of a network that is one plain list. */
export function foundOf(
  snapshot: Snapshot,
  proposal: Proposal & Pick<Sources, "products" | "periods" | "isList">,
  columns: Column[],
  choices: Choices,
  ranges?: Origin,
): Found {
  const { routed, listed, ruled, asides, idOf, products, periods, isList } = proposal;
  const all = fieldsOf(proposal);
  const sources: Sources = {
    products,
    periods,
    routed,
    ruled,
    histories: proposal.histories,
    idOf,
    groupLines: groupLinesOf(proposal, choices),
    listed: [...listed, ...routed.flatMap(listsOnRows)],
    settings: asides.filter(({ role }) => role !== "unused"),
    factors: factorsOf(all),
    noLimits: new Map(
      all.flatMap(({ line, body = [line], noLimit }) =>
        noLimit === undefined ? [] : body.map((one) => [one, noLimit] as const),
      ),
    ),
    sense: choices.sense ?? senseOf(proposal),
    isList,
  };
  const { result, warnings } = readNumbers(
    snapshot,
    (reader) => join(sources, choices, reader),
    ({ problem }) => isPlain(problem) && isBalanced(flowOf(problem)),
  );
  const cellsOf = (...roles: ColumnRole[]): Area | undefined => columns.find(({ role }) => roles.includes(role))?.cells;
  const [price, amount] = [cellsOf("cost", "truckCost") ?? ranges?.costs, cellsOf("supply", "demand")];
  const isMaximized = !choices.sense && result.problem.sense === "max" && price;
  return {
    ...result,
    status: "found",
    origin: ranges ?? {
      costs: areaOf(columns[0].headerCell),
      joined: columns.filter(({ role }) => role !== "unused").map(({ cells }) => cells),
    },
    columns,
    links: { ...result.links, checksums: isPlain(result.problem) ? checksumsOf(snapshot, columns) : undefined },
    formats: { price: price && formatAt(snapshot, price), amount: amount && formatAt(snapshot, amount) },
    reopened: reopenedOf(snapshot, result, (reader) => join(sources, choices, reader, true)),
    warnings: [
      ...warningsOn(proposal, columns, result),
      ...result.warnings,
      ...warnings,
      ...(isMaximized ? [notice("maximizedByWords", [price], {})] : []),
    ],
  };
}
