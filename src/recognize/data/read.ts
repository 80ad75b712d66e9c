// The one reader of lists: it finds a workbook's tables, proposes their roles, and builds the network.
import { RULES } from "../../network";
import { addressOf, type Cell, type Choices, type ColumnRole, keyOf, type Snapshot } from "../../workbook";
import { distinctIn } from "../distinct";
import { SIZES } from "../headerUnits";
import { Names } from "../names";
import { attempt, type Candidate, type Found, Refusal } from "../reading";
import { remembered } from "../remembered";
import { saysOnly } from "../words";
import { foundOf, rangesOf } from "./build/found";
import { Parts } from "./build/parts";
import { factorsOf } from "./build/units";
import { areaAlong, type Frame } from "./find/frames";
import { type Mapped, mappedBy, saysMore } from "./find/mapped";
import { columnsOf } from "./propose/columns";
import { isDates } from "./propose/dates";
import { doubtOn, lackIn, rivalPrices, withDoubts, withPeriods, withRateAsPrice } from "./propose/doubts";
import { type Field, type Listed, PRICING, type Routed } from "./propose/field";
import type { Line } from "./propose/lines";
import { fieldsOf, type Proposal, propose, withFields } from "./propose/proposal";
import { productsIn } from "./propose/ruleTables";
import { leaningOn } from "./propose/sides";
import { studiesOf, type Survey, surveyor } from "./propose/survey";
import type { RouteTable, Study } from "./propose/tables";

/** A network of lists and grids. It is `rich` when a plain table or list could not hold all that they say. */
export interface DataCandidate extends Candidate {
  isRich: boolean;
  proposal: Proposal;
}

/** A time or a truck's size alone only describes a route. */
export const RICH: ColumnRole[] = [
  ...([
    "unitCost",
    "shortageCost",
    "holdingCost",
    "rate",
    "factor",
    "direction",
    "fromQuantity",
    "size",
    "wagon",
    "measureCap",
    "measurePrice",
  ] as const),
  ...RULES.flatMap(({ roles }) => Object.values(roles).flat()).filter(
    (role) => role !== "time" && role !== "truckSize",
  ),
];

interface Studied {
  roles: string;
  names: Names;
  studies: Map<string, Study[]>;
  surveysOf(home: string): Survey[];
  /** Where no cell is known to be a plan. */
  proposals(hasRate: boolean): (survey: Survey) => Proposal;
}

const studied = new WeakMap<Mapped, Studied>();

/** The command line asks once for each sheet, and the pane after each click. */
export function studiesIn(mapped: Mapped, chosen: Choices["roles"]): Studied {
  const roles = JSON.stringify(chosen ?? {});
  if (studied.get(mapped)?.roles !== roles) {
    const names = new Names(chosen);
    const studies = studiesOf(mapped, names);
    const proposals: Studied["proposals"] = remembered((hasRate) =>
      remembered((survey) => propose(survey, names, () => false, hasRate)),
    );
    studied.set(mapped, { roles, names, studies, surveysOf: surveyor(studies), proposals });
  }
  return studied.get(mapped) as Studied;
}

export function framesOf({ routed, listed, ruled }: Proposal): Frame[] {
  return [
    ...routed.map(({ table }) => table.from),
    ...listed.map(({ list }) => list.key),
    ...ruled.map(({ fields }) => fields[0]),
  ].map(({ line }) => line.frame);
}

function isRich(proposal: Proposal): boolean {
  const { routed, listed } = proposal;
  const all = fieldsOf(proposal);
  const leaning = leaningOn(routed);
  const ends = new Set(routed.flatMap(({ table }) => [...distinctIn(table.to.ids)]));
  const limitsHub = ({ list: { key }, fields }: Listed): boolean =>
    fields.some(
      ({ role, line }) =>
        role === "capacity" &&
        key.ids.some((id, index) => ends.has(id) && leaning(id) === 0 && line.entries[index] !== undefined),
    );
  const factors = attempt(() => factorsOf(all));
  return (
    (factors instanceof Refusal ? all.some(({ unit }) => unit) : factors.size > 0) ||
    all.some(
      ({ role, guess, fromQuantity }) => RICH.includes(role) || fromQuantity !== undefined || guess === "noLimit",
    ) ||
    framesOf(proposal).some(saysMore) ||
    routed.some(({ table }) => table.kind === "grid" && table.isWide) ||
    routed.length === 0 ||
    proposal.ruled.some(({ fields }) => fields.some(({ role }) => role !== "unused" && role !== "product")) ||
    listed.some(limitsHub)
  );
}

function prices({ fields }: Routed): boolean {
  return fields.some(({ role }) => PRICING.includes(role));
}

/** One list has all that is said of the routes, in one column each. Its ranges can be typed over. */
function isOneList({ routed: [first, ...others] }: Proposal): boolean {
  const isIdle = ({ fields }: Routed): boolean => fields.every(({ role }) => role === "plan" || role === "unused");
  return (
    first?.table.kind === "routes" &&
    others.every(isIdle) &&
    first.fields.filter(({ role }) => role === "cost").length < 2
  );
}

/** One candidate, or one for each column that could be the price. */
export function candidatesOf(snapshot: Snapshot, home: string, given: Proposal, choices: Choices): DataCandidate[] {
  const sorted = { ...given, routed: [...given.routed].sort((a, b) => Number(prices(b)) - Number(prices(a))) };
  const converted = given.ruled.flatMap((table) =>
    table.fields.some(({ role }) => role === "component" || role === "substitute") ? productsIn(table) : [],
  );
  const tables = [
    ...[...given.routed, ...given.listed].map(({ fields }) => fields),
    converted.map(({ label, line }): Field => ({ line, role: "unused", rule: "namesPart", part: { product: label } })),
  ];
  const parts = attempt(() => ({
    products: new Parts("product", tables, given.partId),
    periods: new Parts("period", tables, given.partId, choices.mapping?.periods),
  }));
  const { names: periods = [], unit = "" } = parts instanceof Refusal ? {} : parts.periods;
  const timed = withPeriods(sorted, periods, SIZES[unit]?.[1]);
  const rich =
    parts instanceof Refusal ||
    parts.products.names.length > 1 ||
    parts.periods.names.length > 1 ||
    Boolean(choices.bothWays || choices.limits?.length || choices.estimate || choices.newSites) ||
    given.histories.length > 0 ||
    isRich(timed);
  const proposal = withDoubts(rich ? withRateAsPrice(timed) : timed, periods);
  const columns = columnsOf(proposal);
  if (columns.length === 0) return [];
  const isList = !rich && isOneList(proposal);
  const lack = lackIn(proposal, columns);
  const doubt = lack ?? (parts instanceof Refusal ? undefined : doubtOn(proposal, columns));
  const rivals = rivalPrices(proposal);
  // Rows for other dates are no offers to choose among.
  const isDated = proposal.routed.some(({ fields }) => fields.some(isDates));

  const pricedBy = (price?: Line): DataCandidate => {
    const asPrice = (field: Field): Field =>
      field.line === price
        ? { line: price, role: "cost", rule: "onlyNumbers" }
        : rivals.includes(field.line)
          ? { line: field.line, role: "unused", rule: "besidePrice" }
          : field;
    const chosen = price ? withFields(proposal, asPrice) : proposal;
    const own = price ? columnsOf(chosen) : columns;
    const ranges = isList ? rangesOf(chosen, own) : undefined;
    // Seen from a list of customers, the lanes are one of a network's tables, with no ranges to type over.
    const isOfCustomers = fieldsOf(chosen).some(
      ({ role, rule, signed, sides }) => role === "demand" && rule !== "onlyNumbers" && !signed && !sides,
    );
    const origin = ranges?.costs.sheet === home || !isOfCustomers ? ranges : undefined;
    const read = (sense = choices.sense): Found => {
      const found = attempt(() => {
        if (parts instanceof Refusal) throw parts;
        if (lack) throw new Refusal(lack);
        return foundOf(snapshot, { ...chosen, ...parts, isList }, own, { ...choices, sense }, origin);
      });
      if (found instanceof Refusal) throw Object.assign(found, { columns: own, origin });
      return found;
    };
    const cells = price
      ? areaAlong(price.frame, [price.at])
      : (ranges?.costs ?? (own.find(({ role }) => PRICING.includes(role)) ?? own[0]).cells);
    return {
      kind: "list",
      prices: cells,
      choices: { around: addressOf(cells, home) },
      areas: columns.filter(({ of, role }) => of === "routes" || role !== "unused").map((column) => column.cells),
      columns,
      doubt,
      withheld: lack !== undefined || (doubt !== undefined && (doubt.kind === "repeatedRoutes" ? isDated : !isList)),
      isRich: rich,
      proposal,
      read,
    };
  };
  return rivals.length > 1 && isList ? rivals.map(pricedBy) : [pricedBy()];
}

/** The networks that a sheet is part of. `plan` are cells known to be a plan, and so neither prices nor amounts. */
export function networksOn(snapshot: Snapshot, home: string, choices: Choices, plan: Cell[] = []): DataCandidate[] {
  const { names, surveysOf, proposals } = studiesIn(mappedBy(snapshot, choices.mapping), choices.roles);
  const hasRate = choices.rate !== undefined;
  const planned = new Set(plan.map(keyOf));
  const isAtHome = (proposal: Proposal): boolean =>
    [...framesOf(proposal), ...proposal.asides.flatMap(({ role, line }) => (role === "unused" ? [] : line.frame))].some(
      ({ sheet }) => sheet.name === home,
    );
  return surveysOf(home)
    .map((survey) =>
      plan.length === 0
        ? proposals(hasRate)(survey)
        : propose(survey, names, (cell) => planned.has(keyOf(cell)), hasRate),
    )
    .filter(isAtHome)
    .flatMap((proposal) => candidatesOf(snapshot, home, proposal, choices));
}

/** Those whose prices are in a list on this sheet, and in no grid. */
export function listsOn(snapshot: Snapshot, home: string, choices: Choices, plan: Cell[]): DataCandidate[] {
  return networksOn(snapshot, home, choices, plan).filter(({ proposal: { routed }, withheld }) => {
    const tables = (routed.some(prices) ? routed.filter(prices) : routed).map(({ table }) => table);
    // A textbook table's corner may say From, and its first column Store.
    const isPlainly = ({ to }: RouteTable): boolean => !withheld || to.line.isText || saysOnly(to.line.label, "to");
    return (
      tables.every(({ kind }) => kind === "routes") &&
      tables.some((table) => table.from.line.frame.sheet.name === home && isPlainly(table))
    );
  });
}
