// A network while its tables are being read.
import { figureKey, type Figures, type Scope, type Size, subjectOf } from "../../../network";
import type { Notice } from "../../../notices";
import type { Route, Sense } from "../../../problem";
import type { Cell, Choices, ColumnRole } from "../../../workbook";
import { ratioOf } from "../../headerUnits";
import type { Details, Entity } from "../../reading";
import type { Field, Listed, Routed, RuleTable } from "../propose/field";
import type { Entry, Ledger } from "./ledger";
import { cellIn, type Line } from "../propose/lines";
import { kindOfMeasure, Measures, unitsOf } from "./measures";
import { partLabelsOf, type Parts } from "./parts";
import { Places } from "./places";
import { type Address, Points } from "./points";
import type { Pivoted } from "../propose/pivot";
import type { TypedBreak } from "./tariffs";

/** The tables with their roles, and the figures that stand alone and are for every route. */
export interface Sources {
  listed: Listed[];
  routed: Routed[];
  ruled: RuleTable[];
  histories: Pivoted[];
  settings: Field[];
  /** The columns of words on the routes that a limit may be about. */
  groupLines: Line[];
  idOf(label: string): string;
  products: Parts;
  periods: Parts;
  sense: Sense;
  /** For each line that is not in the units of the others. */
  factors: Map<Line, number>;
  noLimits: Map<Line, number>;
  /** One plain list has all the routes. Its places are numbered as it names them. */
  isList: boolean;
}

export type ScopeAt = (index: number, part?: Field["part"]) => Pick<Entry, "product" | "period">;

/** The places or routes that have such a figure, or its products. */
export function havingIn(
  figures: Figures | undefined,
  counts: (value: number) => boolean = () => true,
  what: "of" | "product" = "of",
): Set<number> {
  const subjects = new Set<number>();
  for (const key of figures?.keys ?? [])
    if (counts(figures?.get(key) as number)) subjects.add(subjectOf(key)[what] ?? -1);
  return subjects;
}

export class Draft {
  readonly places: Places;
  readonly routes: Route[] = [];
  readonly modes: (string | undefined)[] = [];
  readonly details: Details = new Map();
  /** The cells of a column that is left for the plan, by `figureKey`. */
  readonly planCells = new Map<number, Cell>();
  readonly todayCells = new Map<number, Cell>();
  hasPlanCells = true;
  readonly measures: Measures;
  readonly breaks: TypedBreak[] = [];
  /** By place and name. */
  readonly sizes = new Map<string, Size>();
  /** By column, what each route has in it. */
  readonly groups = new Map<Line, Map<number, string>>();
  readonly wagons: Entity[] = [];
  readonly wagonNames = new Set<string>();
  readonly orders: Entity[] = [];
  /** Where each route is first named. */
  readonly cells: Cell[] = [];
  readonly forced = new Map<number, boolean>();
  /** The keys of the routes that a status closes. */
  readonly closed = new Set<number>();
  /** The places that some list of places has. */
  readonly listed = new Set<number>();
  /** By place, a cell for its demand that is empty. */
  readonly blankDemands = new Map<number, Cell>();
  /** By place. */
  readonly addresses = new Map<number, Address>();
  readonly points: Points = new Points(this);
  /** The places of each list. */
  readonly lists: Set<number>[] = [];
  /** Once straight lines have been measured: the distance for each of their kilometres. */
  stretch?: number;
  readonly warnings: Notice[] = [];
  /** By tail, and then by the rest of what tells routes apart. */
  private readonly byEnds: Map<string | number, number>[] = [];

  constructor(
    readonly sources: Sources,
    readonly choices: Choices,
    readonly ledger: Ledger,
    /** The places that are marked as closed are read as if they were open. */
    readonly opensAll: boolean,
  ) {
    this.measures = new Measures(ledger, (field) => this.restsOn(field));
    this.places = new Places(
      sources.listed,
      sources.routed.map(({ table }) => table),
    );
  }

  /** Whether the routes have a column, a grid or a setting with one of these roles. */
  has(...roles: ColumnRole[]): boolean {
    const { routed, settings } = this.sources;
    return [...routed.flatMap(({ fields }) => fields), ...settings].some(({ role }) => roles.includes(role));
  }

  /** Whether some rule needs a measure. */
  private restsOn({ role, shownAs }: Field): boolean {
    const { listed, settings } = this.sources;
    const has = (...roles: ColumnRole[]): boolean =>
      [...listed.flatMap(({ fields }) => fields), ...settings].some((field) => roles.includes(field.role));
    return (
      Boolean(shownAs ?? this.choices.limits?.length) ||
      has("measureCap", "measurePrice") ||
      (role !== "measure" && has(role === "time" ? "maxTime" : "maxDistance"))
    );
  }

  /** Distances and times price a route only when nothing else does, or a rate is given. */
  pricesBy(role: ColumnRole): boolean {
    const { rate, quickest } = this.choices;
    const isPriced = this.has("cost", "truckCost", "partLoadCost");
    if (role === "distance") return !isPriced || this.has("rate") || rate !== undefined;
    return role === "time" ? Boolean(quickest) || !(isPriced || this.has("distance") || rate) : role !== "measure";
  }

  /** Gives what enters a field's figure for a route. */
  enterer(field: Field): (of: number, scope: Scope, line: Line, index: number) => void {
    const { role, adds, shownAs } = field;
    const surcharges = this.sources.routed
      .flatMap(({ fields }) => fields)
      .filter((one) => one.role === "surcharge").length;
    const isFact = this.pricesBy(role);
    const measure = kindOfMeasure(field) && this.measures.entering(field);
    const perPeriod = shownAs && ratioOf(unitsOf(field.line).duration, this.sources.periods.unit);
    return (of, { product, period }, line, index) => {
      if (isFact)
        this.ledger.enter(
          "routes",
          { role, of, product, period, addsUp: adds || (role === "surcharge" && surcharges > 1) },
          line,
          index,
        );
      const value = measure?.(of, { product, period }, line, index);
      if (perPeriod && value)
        this.ledger.set("routes", "leadTime", figureKey(of, product, period), value * perPeriod, cellIn(line, index));
    };
  }

  groupOf(line: Line): Map<number, string> {
    return this.groups.get(line) ?? (this.groups.set(line, new Map()).get(line) as Map<number, string>);
  }

  /** The product and the period of each row of a table. */
  scopesOf(fields: Field[], fillsDown = false): ScopeAt {
    const { products, periods } = this.sources;
    const byRow = {
      product: products.along(partLabelsOf("product", fields), fillsDown),
      period: periods.along(partLabelsOf("period", fields), fillsDown),
    };
    return (index, part) => ({
      product: part?.product ? products.of(part.product) : byRow.product[index],
      period: part?.period ? periods.of(part.period) : byRow.period[index],
    });
  }

  /** `twin` counts the earlier rows of its list that are for the same route. */
  findRoute(ends: Route, mode?: string, twin = 0): number | undefined {
    return this.byEnds[ends.from]?.get(keyOf(ends, mode, twin));
  }

  addRoute(ends: Route, cell: Cell, mode?: string, twin = 0): number {
    (this.byEnds[ends.from] ??= new Map()).set(keyOf(ends, mode, twin), this.routes.length);
    this.modes.push(mode);
    this.cells.push(cell);
    return this.routes.push(ends) - 1;
  }

  namesOf({ from, to }: Route): { from: string; to: string } {
    return { from: this.places.names[from], to: this.places.names[to] };
  }
}

function keyOf({ to }: Route, mode = "", twin: number): string | number {
  return mode || twin ? `${to} ${twin} ${mode.toLowerCase()}` : to;
}
