import { distance } from "fastest-levenshtein";
import { figuresOf, isPlain, RULES } from "../../network";
import { type Notice, notice } from "../../notices";
import { type Area, areaOf, type Choices, type ColumnRole, formatAt, type Sheet, type Snapshot } from "../../workbook";
import { readNumbers } from "../decimalMark";
import { Names } from "../list/names";
import { columnsIn, duplicateWarnings } from "../list/read";
import { doubtAbout, worded } from "../list/roles";
import { attempt, type Column, type Found, Refusal } from "../reading";
import { reopenedOf } from "../reopened";
import { says, senseIn } from "../words";
import { checksumsOf } from "./checksums";
import type { Routed, Sources } from "./draft";
import { type Field, Fields, type Part } from "./fields";
import { areaAlong, turned } from "./frames";
import { join } from "./join";
import { columnOf, linesOf, roleIn, type Subject } from "./lines";
import { addGuesses } from "./guesses";
import { letterOf, type Mapped, mappedBy, saysMore } from "./mapped";
import { Parts } from "./parts";
import type { Listed } from "./places";
import { addSheetPeriods } from "./sheetPeriods";
import { studiesOf, type Survey, surveyOf } from "./survey";
import type { RouteTable, Study } from "./tables";
import { factorsOf } from "./units";

/** What a network's tables come to. It is `rich` when a plain table or list could not hold all that they say. */
export interface JoinedReading {
  outcome: Found | Refusal;
  isRich: boolean;
  hasDemand: boolean;
  /** The user has said something of one of its tables. */
  isMapped?: boolean;
  /** The columns of places that hold a cost or a limit of no known kind. */
  unclear: Area[];
  /** How many lists and grids it takes. */
  tables: number;
}

/** A time or a truck's size alone only describes a route. */
const RICH: ColumnRole[] = [
  ...(["unitCost", "shortageCost", "holdingCost", "rate", "factor"] as const),
  ...RULES.flatMap(({ roles }) => Object.values(roles).flat()).filter(
    (role) => role !== "time" && role !== "truckSize",
  ),
];
const SETTINGS: ColumnRole[] = ["rate", "truckSize", "truckCost"];
/** With periods, such a figure is not one for each of them. */
const NOT_BY_PERIOD = /\b(annual|yearly|total|initial|opening|beginning|stock|inventory|storage|on hand)\b/i;
const MOST_SETTINGS = 20;
const SET_ASIDE = { role: "unused", rule: "chosenRole" } as const;
const ASKED = { role: "unused", rule: "mayMatter" } as const;

const studied = new WeakMap<Mapped, { roles: string; names: Names; studies: Map<string, Study[]> }>();

/** The command line asks once for each sheet, and the pane after each click. */
function studiesIn(mapped: Mapped, roles: Choices["roles"]): { names: Names; studies: Map<string, Study[]> } {
  const key = JSON.stringify(roles ?? {});
  if (studied.get(mapped)?.roles !== key) {
    const names = new Names(roles);
    studied.set(mapped, { roles: key, names, studies: studiesOf(mapped, names) });
  }
  return studied.get(mapped) as { names: Names; studies: Map<string, Study[]> };
}

/** The figures beside the tables that may bear on them: one rate for all routes, or a cost for each product. */
function asidesOf({ others }: Survey, fields: Fields, names: Names): Field[] {
  return others.flatMap((study): Field[] => {
    const { frame, lines, figures, named } = study;
    if (lines.some((line) => line.isText && line.values.every((value) => fields.isPart(String(value)))))
      return figures
        .filter((line) => roleIn("places", line)?.rule !== "describes" && !/price|цена/i.test(line.label))
        .map((line) => ({ line, ...(line.chosen === "unused" ? SET_ASIDE : ASKED) }));
    if (frame.positions.length > MOST_SETTINGS || figures.length === 0) return [];
    const labelled =
      named.length > 0
        ? linesOf(turned({ ...frame, head: undefined }, named[0].line.at, [figures[0].at]), names)
        : frame.positions.length === 1
          ? figures
          : [];
    return labelled.flatMap((line): Field[] => {
      const { role, rule } = roleIn("routes", line) ?? ASKED;
      if (!names.isFigure(line.entries[0])) return [];
      if (line.chosen === "unused") return [{ line, ...SET_ASIDE }];
      if (SETTINGS.includes(role)) return [{ line, role, rule }];
      const isResult =
        says(line.label, "total", "objective", "average") ||
        line.frame.sheet.formulas[line.headerCell.row]?.some(Boolean);
      return !isResult &&
        (says(line.label, "cost", "capacity", "minimum", "shortage", "truck") || /open|budget/i.test(line.label))
        ? [{ line, ...ASKED }]
        : [];
    });
  });
}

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

function asRead(field: Field, of: Subject, table?: RouteTable): Column {
  const { line, body, part, noLimit, signed } = field;
  const column = columnOf(line, of, field);
  const to = table?.kind === "grid" && table.isWide ? table.to.labels[table.body.indexOf(line)] : undefined;
  const mapping = { noLimit, signed, to, ...part };
  return body && !to
    ? {
        ...column,
        mapping,
        isGrid: true,
        cells: areaAlong(
          body[0].frame,
          body.map(({ at }) => at),
        ),
      }
    : { ...column, mapping };
}

function columnsOf(snapshot: Snapshot, listed: Listed[], routed: Routed[], asides: Field[]): Column[] {
  const ofRoutes = routed.flatMap(({ table, fields }) => {
    const columns = fields.map((field) => asRead(field, "routes", table));
    if (table.kind === "grid") return columns;
    return [
      ...(["from", "to"] as const).map((role) => columnOf(table[role].line, "routes", { role, rule: "namesEnds" })),
      ...columns,
    ];
  });
  const isOfGrid = ({ list }: Listed): boolean =>
    routed.some(
      ({ table }) => (table.from === list.key || table.to === list.key) && !(table.kind === "grid" && table.isWide),
    );
  const ofPlaces = listed.map((one) => ({
    columns: [
      ...(isOfGrid(one) ? [] : [columnOf(one.list.key.line, "places", { role: "place", rule: "namesPlaces" })]),
      ...one.fields.map((field) => asRead(field, "places")),
    ],
  }));
  return [
    ...ofRoutes,
    ...asides.map((field) => columnOf(field.line, "routes", field)),
    ...columnsIn(snapshot, ofPlaces),
  ];
}

/** Asks about the figures whose meaning rests on others that are missing, or that periods make unclear. */
function withDoubts(fields: Field[], all: Field[], names: string[]): Field[] {
  const periods = names.length;
  const areYears = names.every((name) => /^\D*20\d\d$/.test(name));
  const has = (role: ColumnRole): boolean => all.some((field) => field.role === role);
  const isDated = fields.some(({ role }) => role === "period");
  return fields.map((field) => {
    const { line, role, rule, part } = field;
    const isUnclear =
      (role === "truckSize" && !has("truckCost")) ||
      // A part load's rate is instead of a truck's, and not on top of it.
      (role === "cost" && has("truckCost") && says(line.label, "partLoad")) ||
      // Goods are planned to arrive in the period that they leave in.
      (role === "time" && periods > 1) ||
      (role === "holdingCost" && periods < 2 && line.entries.some(Boolean)) ||
      (periods > 1 &&
        !isDated &&
        !part &&
        ["supply", "capacity", "demand"].includes(role) &&
        NOT_BY_PERIOD.test(worded(line.label).replace(/annual|yearly/i, areYears ? "" : "$&"))) ||
      (periods > 1 &&
        role === "openingCost" &&
        (part !== undefined || /month|week|da(y|ily)|period/i.test(line.label)));
    return isUnclear && rule !== "chosenRole" ? { line, ...ASKED } : field;
  });
}

interface Proposal {
  survey: Survey;
  fields: Fields;
  /** For each table of routes, and then of places. */
  drafts: Field[][];
  asides: Field[];
}

/** The tables of the network that a sheet is part of, and the role of each of their lines. */
function propose(snapshot: Snapshot, home: string, choices: Choices): Proposal | undefined {
  const { names, studies } = studiesIn(mappedBy(snapshot, choices.mapping), choices.roles);
  const survey = surveyOf(home, studies);
  if (!survey) return undefined;
  const fields = new Fields(survey, names);
  const drafts = [...survey.routes, ...survey.places].map((table) => fields.of(table));
  addSheetPeriods(drafts.slice(survey.routes.length));
  addGuesses(survey, drafts);
  const asides = asidesOf(survey, fields, names);
  const isAtHome =
    survey.isAtHome || asides.some(({ line, role }) => role !== "unused" && line.frame.sheet.name === home);
  return isAtHome ? { survey, fields, drafts, asides } : undefined;
}

/** Even where they do not add up to a network yet. */
export function proposedColumns(snapshot: Snapshot, home: string, choices: Choices): Column[] {
  const proposal = propose(snapshot, home, choices);
  if (!proposal) return [];
  const {
    survey: { routes, places },
    drafts,
    asides,
  } = proposal;
  const listed = places.map((list, index) => ({ list, fields: drafts[routes.length + index] }));
  return columnsOf(
    snapshot,
    listed,
    routes.map((table, index) => ({ table, fields: drafts[index] })),
    asides,
  );
}

/** The network that a sheet is part of, if it has routes or coordinates, and places with figures. */
export function readJoined(snapshot: Snapshot, home: Sheet, choices: Choices): JoinedReading | undefined {
  const proposal = propose(snapshot, home.name, choices);
  if (!proposal) return undefined;
  const { survey, fields, drafts, asides } = proposal;
  const tables = [...survey.routes, ...survey.places];
  const all = [...drafts.flat(), ...asides];
  const has = (role: ColumnRole): boolean =>
    all.some((field) => field.role === role || (field.signed && role === "demand"));
  const isAsked = ({ line, rule }: Field): boolean =>
    rule === "mayMatter" && survey.places.some(({ lines }) => lines.includes(line));
  if (!has("demand") && !(RICH.some(has) && all.some(isAsked))) return undefined;
  const parts = attempt(() => ({
    products: new Parts("product", drafts, fields),
    periods: new Parts("period", drafts, fields, choices.mapping?.periods),
  }));
  if (parts instanceof Refusal)
    return { outcome: parts, isRich: true, hasDemand: has("demand"), unclear: [], tables: tables.length };

  // Where only the routes are divided, it is unclear whether a demand is for each part or for all: a list's reader asks.
  const dividesRoutesAlone = (kind: Part, { names: some }: Parts): boolean =>
    some.length > 1 &&
    !drafts.some(
      (own, index) =>
        own.some(({ role, part }) => role === kind || part?.[kind]) &&
        (tables[index].kind !== "routes" || own.some(({ role, part }) => role === "demand" || part)),
    ) &&
    !all.some(({ rule, role }) => role === kind && rule === "chosenRole");
  if (dividesRoutesAlone("product", parts.products) || dividesRoutesAlone("period", parts.periods)) return undefined;

  const settled = (index: number): Field[] => withDoubts(drafts[index], all, parts.periods.names);
  const routed = survey.routes.map((table, index) => ({ table, fields: settled(index) }));
  const listed = survey.places.map((list, index) => ({ list, fields: settled(routed.length + index) }));
  const columns = columnsOf(snapshot, listed, routed, asides);
  const reached = new Set(survey.routes.flatMap(({ to }) => to.ids));
  const sending = new Set(survey.routes.flatMap(({ from }) => from.ids));
  const limitsHub = ({ list: { key }, fields: own }: Listed): boolean =>
    own.some(
      ({ role, line }) =>
        role === "capacity" &&
        key.ids.some((id, index) => reached.has(id) && sending.has(id) && line.entries[index] !== undefined),
    );
  const settings = asides.filter(({ role }) => role !== "unused");
  const factors = attempt(() => factorsOf([...[...routed, ...listed].flatMap((table) => table.fields), ...settings]));
  const frames = tables.map((table) => (table.kind === "places" ? table.key : table.from).line.frame);
  const isRich =
    (factors instanceof Refusal ? all.some(({ unit }) => unit) : factors.size > 0) ||
    RICH.some(has) ||
    frames.some(saysMore) ||
    survey.routes.some((table) => table.kind === "grid" && table.isWide) ||
    all.some(({ guess }) => guess === "noLimit") ||
    parts.products.names.length > 1 ||
    parts.periods.names.length > 1 ||
    routed.length === 0 ||
    listed.some(limitsHub);
  const priced = all.filter(({ role }) => role === "cost").map(({ line }) => line);
  const sources = {
    ...parts,
    routed,
    listed: [...listed, ...routed.flatMap(listsOnRows)],
    settings,
    noLimits: new Map(
      all.flatMap(({ line, body = [line], noLimit }) =>
        noLimit === undefined ? [] : body.map((one) => [one, noLimit] as const),
      ),
    ),
    sense: choices.sense ?? senseIn(priced.map(({ label }) => label)) ?? "min",
  };
  const outcome =
    factors instanceof Refusal ? factors : attempt(() => found(snapshot, { ...sources, factors }, columns, choices));
  if (outcome instanceof Refusal) outcome.columns = columns;
  return {
    outcome,
    isRich,
    hasDemand: has("demand"),
    isMapped: frames.some(({ mapped }) => mapped),
    unclear: columns.flatMap(({ of, rule, header, cells }) =>
      of === "places" && rule === "mayMatter" && says(header, "cost", "capacity") && !says(header, "total")
        ? cells
        : [],
    ),
    tables: new Set(
      tables
        .map((table) => (table.kind === "places" ? table.key : table.from).line.headerCell)
        .map((cell) => JSON.stringify(cell)),
    ).size,
  };
}

function found(snapshot: Snapshot, sources: Sources, columns: Column[], choices: Choices): Found {
  const [doubt] = columns.flatMap((column) => doubtAbout(column) ?? []);
  if (doubt) throw new Refusal(doubt);
  const { result, warnings } = readNumbers(snapshot, (reader) => join(sources, choices, reader));
  const cellsOf = (...roles: ColumnRole[]): Area | undefined => columns.find(({ role }) => roles.includes(role))?.cells;
  const [price, amount] = [cellsOf("cost", "truckCost"), cellsOf("supply", "demand")];
  const isMaximized = !choices.sense && result.problem.sense === "max" && price;
  return {
    ...result,
    status: "found",
    origin: {
      costs: areaOf(columns[0].headerCell),
      joined: columns.filter(({ role }) => role !== "unused").map(({ cells }) => cells),
    },
    columns,
    links: { ...result.links, checksums: isPlain(result.problem) ? checksumsOf(snapshot, columns) : undefined },
    formats: { price: price && formatAt(snapshot, price), amount: amount && formatAt(snapshot, amount) },
    reopened: reopenedOf(snapshot, result, (reader) => join(sources, choices, reader, true)),
    warnings: [
      ...guessesIn(sources),
      ...result.warnings,
      ...warnings,
      ...strangeProducts(result),
      ...sources.listed.flatMap((one) => repeatedLines(snapshot, one)),
      ...(isMaximized ? [notice("maximizedByWords", [price], {})] : []),
    ],
  };
}

function guessesIn({ routed, listed }: Sources): Notice[] {
  const fields = new Set([...routed, ...listed].flatMap((table) => table.fields));
  return [...fields].flatMap(({ line, guess }) =>
    guess
      ? notice("guessedColumn", [areaAlong(line.frame, [line.at])], {
          header: line.label || letterOf(line.frame, line.at),
          guess,
        })
      : [],
  );
}

/** A product that only one side has is most likely spelled in two ways. One that is only in stock is usual, unless it looks like another. */
function strangeProducts({ problem, products = [] }: Pick<Found, "problem" | "products">): Notice[] {
  const [supplied, asked] = (["supply", "demand"] as const).map((fact) => {
    const some = new Set(Array.from(figuresOf(problem.places[fact]), ({ product }) => product));
    return products.filter((_, product) => some.has(product) || some.has(undefined));
  });
  const isMisspelt = (name: string): boolean =>
    asked.some(
      (other) =>
        other.replace(/\D/g, "") === name.replace(/\D/g, "") && distance(other, name) <= Math.min(2, other.length / 4),
    );
  const unsupplied = asked.filter((name) => !supplied.includes(name));
  const unwanted = products.filter((name) => !asked.includes(name) && isMisspelt(name));
  return [
    ...(unsupplied.length > 0 ? [notice("unsuppliedProducts", [], { names: unsupplied })] : []),
    ...(unwanted.length > 0 ? [notice("unwantedProducts", [], { names: unwanted })] : []),
  ];
}

function repeatedLines(snapshot: Snapshot, { list: { key, repeats }, fields }: Listed): Notice[] {
  const { frame } = key.line;
  if (repeats || !frame.down || !fields.some(({ role }) => role === "supply" || role === "demand")) return [];
  return duplicateWarnings(
    snapshot,
    [key, ...fields].map(({ line }) => columnOf(line, "places", ASKED)),
    frame.positions,
  );
}
