import {
  type Area,
  areaOf,
  type Cell,
  cellAt,
  CellMap,
  cellsOf,
  emptySheet,
  formulaAt,
  holds,
  keyOf,
  put,
  type Sheet,
  sheetNamed,
  sizeOf,
  type Snapshot,
  type Value,
  valueAt,
} from "../../workbook";
import { attached } from "../remembered";
import { filledBy, possibleAnchorsOn } from "./arrays";
import { evaluate } from "./evaluate";
import { ExpressionGraph } from "./expressionGraph";
import { isSubtotal } from "./functions/sums";
import { likeliest, readingsOf } from "./legacy";
import { constantOf, numberIn, plain, variableOf } from "./linear";
import { arrayOf, GLANCE, type Operand, scalarIn, single, spelledOut, type Surroundings } from "./operands";
import { References } from "./references";
import { dependsOnPlan, excelError, isBlank, isUndecided, numberOf, type Scalar, Unfollowable } from "./scalars";

/** Cells visited, terms added and characters parsed: about a second's work, and several for a saved model. */
const MOST_WORK = { drawn: 3_000_000, saved: 6_000_000 };
/** So many blank rows or columns past those in use are read one by one, since a blank price is known by its cell. */
const MOST_BLANK_LINES = 1000;
/** A running balance gets a variable of its own after so many formulas and terms, or its terms would grow with each period. */
const LONGEST_CHAIN = 40;

/** A range of more cells than this, all typed in, is read once for all who follow a sheet's formulas. */
const LONG = 1000;
const typedOn = attached<Sheet, Map<string, Scalar[][]>>(() => new Map());

export interface FollowOptions {
  /** The formulas are those of a saved model, and are taken exactly as Excel takes them, linear or not. */
  saved?: boolean;
  /** Numbers to put in the plan cells, which makes every result a number. */
  amounts?: readonly number[];
}

interface Followed {
  /** Absent when the stored values serve. */
  result?: Operand;
  usesPlan: boolean;
  /** How many formulas lead up to it from the last variable. */
  chain?: number;
}

/** What the text of a formula shows it to need. `opaque` says that it may reach other cells too, as INDIRECT does. */
interface Precedents {
  formulas: Cell[];
  usesPlan: boolean;
  opaque?: boolean;
}

/** A formula that waits for its precedents, in each way that Excel may have read it. */
interface Waiting extends Precedents {
  readings: string[];
}

function areaKey(area: Area): string {
  return `${area.rows},${area.columns},${keyOf(area)}`;
}

/** Follows a workbook's formulas back to the plan cells. Whatever does not depend on them is its stored value. */
export class Follower implements Surroundings {
  readonly references: References;
  readonly literal: boolean;
  readonly graph: ExpressionGraph;
  readonly calls: Map<string, Value>;
  private readonly variables = new CellMap<number>();
  private readonly followed = new Map<string, Followed>();
  private readonly open = new Map<string, Waiting>();
  private readonly scanned = new Map<string, Precedents>();
  private readonly contents = new Map<string, { area: Area; cells: Scalar[][] }>();
  /** The formulas whose stored values do not serve. */
  private readonly calculated: Area[] = [];
  /** By sheet, and then by each cell that an array formula fills. */
  private readonly spills = new Map<string, Map<string, Area>>();
  /** Whether the formula being calculated has met the plan yet. */
  private current?: { usesPlan: boolean };
  private work = 0;

  constructor(
    readonly snapshot: Snapshot,
    readonly plan: Cell[],
    private readonly options: FollowOptions = {},
  ) {
    this.references = new References(snapshot, plan);
    this.graph = new ExpressionGraph(this.spend, options.saved ? plan.length : undefined);
    this.calls = new Map(snapshot.calls);
    this.literal = options.saved ?? false;
    plan.forEach((cell, variable) => this.variables.set(cell, variable));
  }

  spend = (work: number): void => {
    this.work += work;
    if (this.work > MOST_WORK[this.options.saved ? "saved" : "drawn"]) throw new Unfollowable("tooLong");
  };

  loseTrack = (): void => {
    if (this.current) this.current.usesPlan = true;
  };

  spillAt = (cell: Cell): Area => this.spillsOn(cell.sheet).get(keyOf(cell)) ?? areaOf(cell);

  referenceTo = (area: Area): Operand => this.lazily(area, (held) => this.read(held));

  /** Throws `Unfollowable` only when there has been too much work. */
  contentOf(area: Area): Scalar[][] {
    return spelledOut(this.referenceTo(area), this);
  }

  formula(text: string, home: Cell): Scalar[][] & { area?: Area } {
    const operand = evaluate(text, home, this);
    const rows = (operand.parts ?? [operand]).flatMap((part) => spelledOut(part, this));
    return Object.assign(rows, { area: operand.area });
  }

  /** Just the cells and the library calls that have been used, which is enough to follow the same formulas again. */
  excerpt(): Snapshot {
    const sheets = this.snapshot.sheets.map(({ name, merges, hiddenRows, arrays }) => ({
      ...emptySheet(name),
      merges,
      hiddenRows,
      arrays,
    }));
    const excerpt = { ...this.snapshot, sheets, calls: this.calls };
    const spills = [...this.spills.values()].flatMap((areas) => [...new Set(areas.values())]);
    const read = [...this.contents.values()].map(({ area }) => area);
    for (const area of [...read, ...this.calculated, ...spills]) {
      const { values, formulas } = sheetNamed(excerpt, area.sheet) as Sheet;
      for (const cell of cellsOf(area)) {
        const value = valueAt(this.snapshot, cell);
        const formula = formulaAt(this.snapshot, cell);
        if (value !== undefined) put(values, cell, value);
        if (formula && this.followed.get(keyOf(this.spillAt(cell)))?.result) put(formulas, cell, formula);
        // Its stored value serves, but another subtotal still has to pass it over.
        else if (isSubtotal(formula)) put(formulas, cell, "=SUBTOTAL()");
      }
    }
    return excerpt;
  }

  /** The part of an area that has to be read: the rows and columns in use, and a blank one to stand for the rest. */
  private held(area: Area): Area {
    if (Math.max(area.rows, area.columns) <= MOST_BLANK_LINES) return area;
    const extent = this.references.extentOf(area.sheet);
    const cut = (length: number, used: number): number => (length > used + MOST_BLANK_LINES ? used + 1 : length);
    return {
      ...area,
      rows: cut(area.rows, Math.max(0, extent.rows - area.row)),
      columns: cut(area.columns, Math.max(0, extent.columns - area.column)),
    };
  }

  private lazily(area: Area, read: (held: Area) => Scalar[][]): Operand {
    let cells: Scalar[][] | undefined;
    return { rows: area.rows, columns: area.columns, area, cells: () => (cells ??= read(this.held(area))) };
  }

  private read(area: Area): Scalar[][] {
    const content = this.contents.get(areaKey(area)) ?? { area, cells: this.readAfresh(area) };
    this.contents.set(areaKey(area), content);
    if (this.current?.usesPlan === false) {
      const { usesPlan, formulas } = this.scan(area);
      if (usesPlan || formulas.some((cell) => this.followed.get(keyOf(cell))?.usesPlan)) this.loseTrack();
    }
    return content.cells;
  }

  private readAfresh(area: Area): Scalar[][] {
    const { usesPlan = true, formulas = [] } = sizeOf(area) > LONG ? this.scan(area) : {};
    if (usesPlan || formulas.length > 0) return this.rowsOf(area, (cell) => this.scalarAt(cell));
    const typed = typedOn(sheetNamed(this.snapshot, area.sheet) as Sheet);
    if (typed.has(areaKey(area))) this.spend(sizeOf(area));
    else
      typed.set(
        areaKey(area),
        this.rowsOf(area, (cell) => this.stored(cell)),
      );
    return typed.get(areaKey(area)) as Scalar[][];
  }

  private rowsOf(area: Area, read: (cell: Cell) => Scalar): Scalar[][] {
    this.spend(sizeOf(area));
    const scalars = cellsOf(area).map(read);
    return Array.from({ length: area.rows }, (_, down) =>
      scalars.slice(down * area.columns, (down + 1) * area.columns),
    );
  }

  private scalarAt(cell: Cell): Scalar {
    const variable = this.variables.get(cell);
    if (variable !== undefined)
      return this.options.amounts ? numberOf(this.options.amounts[variable]) : variableOf(variable);
    const source = this.formulaFor(cell);
    const result = source && this.follow(source).result;
    if (!result) return this.stored(cell);
    const scalar = scalarIn(result, cell.row - source.row, cell.column - source.column);
    if (!("terms" in scalar || isBlank(scalar)) || dependsOnPlan(scalar)) return scalar;
    // It is linked to by its own address, but cannot be read from there. A formula makes 0 of a blank.
    const { value, parts } = "terms" in scalar ? scalar.constant : plain(0);
    return constantOf({ ...numberIn(cell, value), cell: undefined, parts });
  }

  private stored(cell: Cell): Scalar {
    const value = valueAt(this.snapshot, cell);
    if (typeof value === "object") return excelError(value.error, cell);
    return typeof value === "number" ? constantOf(numberIn(cell, value)) : { value, cell };
  }

  private isArray(cell: Cell): boolean {
    return this.spillsOn(cell.sheet).has(keyOf(cell));
  }

  /** The cell whose formula gives this one its value. */
  private formulaFor(cell: Cell): Cell | undefined {
    const spills = this.spillsOn(cell.sheet);
    const spill = spills.size > 0 && spills.get(keyOf(cell));
    return spill ? cellAt(spill, 0) : formulaAt(this.snapshot, cell) === undefined ? undefined : cell;
  }

  /** Unless the sheet lists them, each formula is tried on the stored values, since only the shape of its result matters. */
  private spillsOn(name: string): Map<string, Area> {
    const known = this.spills.get(name);
    if (known) return known;
    const spills = new Map<string, Area>();
    const sheet = sheetNamed(this.snapshot, name) as Sheet;
    const add = (area: Area): void => {
      this.spend(sizeOf(area));
      for (const cell of cellsOf(area)) spills.set(keyOf(cell), area);
    };
    const onStored: Surroundings = {
      ...this,
      referenceTo: (area) => this.lazily(area, (held) => this.rowsOf(held, (cell) => this.stored(cell))),
      loseTrack: () => {},
      literal: false,
    };
    this.spills.set(name, spills);
    for (const area of sheet.arrays ?? []) if (formulaAt(this.snapshot, area)) add(area);
    // One may be built on the spill of another, further down.
    for (let waiting = sheet.arrays ? [] : possibleAnchorsOn(sheet), before = -1; spills.size > before;) {
      before = spills.size;
      waiting = waiting.filter((anchor) => {
        const formula = formulaAt(this.snapshot, anchor) ?? "";
        const area = filledBy(sheet, anchor, evaluate(formula, anchor, onStored), !this.snapshot.beforeDynamicArrays);
        if (area) add(area);
        return !area && /#|ANCHORARRAY/i.test(formula);
      });
    }
    return spills;
  }

  /** Precedents first, on a stack of its own, because chains of formulas can be longer than the call stack. */
  private follow(start: Cell): Followed {
    if (this.open.has(keyOf(start))) return { result: single(new Unfollowable("circular", start)), usesPlan: true };
    const stack = [start];
    while (stack.length > 0) {
      const cell = stack[stack.length - 1];
      const key = keyOf(cell);
      const precedents = this.open.get(key);
      if (this.followed.has(key)) stack.pop();
      else if (precedents) {
        this.followed.set(key, this.conclude(cell, precedents));
        this.open.delete(key);
      } else {
        const found = this.precedentsOf(cell);
        this.open.set(key, found);
        for (const next of found.formulas) if (!this.open.has(keyOf(next))) stack.push(next);
      }
    }
    return this.followed.get(keyOf(start)) as Followed;
  }

  private scan(area: Area): Precedents {
    const key = areaKey(area);
    let found = this.scanned.get(key);
    if (!found) {
      this.spend(sizeOf(area));
      const { changed = [] } = this.snapshot;
      const others = cellsOf(area).filter((cell) => !this.variables.has(cell));
      found = {
        formulas: others.flatMap((cell) => this.formulaFor(cell) ?? []),
        usesPlan: others.length < sizeOf(area) || changed.some((cell) => holds(area, areaOf(cell))),
      };
      this.scanned.set(key, found);
    }
    this.spend(found.formulas.length * GLANCE);
    return found;
  }

  private precedentsOf(cell: Cell): Waiting {
    const written = formulaAt(this.snapshot, cell) ?? "";
    this.spend(written.length);
    const shown = this.references.precedents(written, cell);
    const hasRanges = shown.opaque || shown.areas.some((area) => sizeOf(area) > 1);
    const readings = hasRanges && !this.isArray(cell) ? readingsOf(written, cell, this) : [written];
    const { areas, opaque } = readings.includes(written) ? shown : this.references.precedents(readings[0], cell);
    const scans = areas.map((area) => this.scan(this.held(area)));
    return {
      readings,
      formulas: scans.flatMap(({ formulas }) => formulas),
      usesPlan: scans.some(({ usesPlan }) => usesPlan),
      opaque,
    };
  }

  private conclude(cell: Cell, { readings, formulas, usesPlan, opaque }: Waiting): Followed {
    // A precedent that is still open is waiting for this very cell, and is met again as circular if it matters.
    const seen = usesPlan || formulas.some((one) => this.followed.get(keyOf(one))?.usesPlan ?? true);
    const isStored = valueAt(this.snapshot, cell) !== undefined;
    if (!seen && !opaque && isStored) return { usesPlan: false };

    const outer = this.current;
    const own = (this.current = { usesPlan: seen });
    const results = readings.map((formula) => evaluate(formula, cell, this));
    const result = this.isArray(cell) ? results[0] : likeliest(results, cell, this.snapshot);
    const cells = result.cells();
    this.current = outer;
    if (!own.usesPlan && isStored) return { usesPlan: false };
    const placed = (scalar: Scalar): Scalar => {
      if (isUndecided(scalar) && scalar.cases.some(isBlank))
        return this.graph.each(scalar, (one) => (isBlank(one) ? numberOf(0) : one));
      if (!(scalar instanceof Unfollowable) || scalar.cell) return scalar;
      const obstacle = !own.usesPlan && scalar.obstacle === "unknown" ? "noStoredValue" : scalar.obstacle;
      return new Unfollowable(obstacle, cell, scalar.culprit, scalar.code);
    };
    this.calculated.push(areaOf(cell));
    const rows = cells.map((row) => row.map(placed));
    const chain = 1 + formulas.reduce((most, one) => Math.max(most, this.followed.get(keyOf(one))?.chain ?? 0), 0);
    const [[first]] = rows;
    const isLong = chain > LONGEST_CHAIN && "terms" in first && first.terms.size > LONGEST_CHAIN;
    if (!isLong || !this.options.saved || result.rows * result.columns > 1)
      return { result: arrayOf(rows, result.rows, result.columns), usesPlan: own.usesPlan, chain };
    return { result: single(this.graph.add("same", first)), usesPlan: true };
  }
}
