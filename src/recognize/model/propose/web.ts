// Which cells of a sheet its formulas rest on.
import {
  type Area,
  type Cell,
  cellsOf,
  formulaAt,
  keyOf,
  sheetNamed,
  sizeOf,
  type Snapshot,
  valueAt,
} from "../../../workbook";
import { formulaCellsOf, References } from "../../formulas";

/** A sheet with more formulas, or with more cells named in them, gets no proposal. */
const MOST = { formulas: 3000, mentions: 300_000 };

export class Web {
  readonly formulas: Cell[];
  /** By key: the typed or blank cells that formulas name, with how many do. */
  readonly inputs = new Map<string, { cell: Cell; uses: number }>();
  /** The keys of the formulas that other formulas name. */
  readonly used = new Set<string>();
  /** The ranges of several cells that formulas name. */
  readonly ranges: Area[] = [];
  private readonly named = new Map<string, Cell[]>();
  private readonly leaves = new Map<string, Set<string>>();
  private mentions = 0;

  constructor(
    readonly snapshot: Snapshot,
    readonly sheet: string,
  ) {
    const own = sheetNamed(snapshot, sheet);
    const all = own ? formulaCellsOf(own) : [];
    this.formulas = all.length > MOST.formulas ? [] : all;
    const references = new References(snapshot);
    // A whole column takes in blanks past the end of its list.
    const meantBy = (area: Area): Cell[] =>
      area.rows < references.extentOf(sheet).rows
        ? cellsOf(area)
        : cellsOf(area).filter((cell) => [0, 1].some((left) => this.isFilled({ ...cell, column: cell.column - left })));
    for (const cell of this.formulas) {
      const areas = references
        .precedents(formulaAt(snapshot, cell) ?? "", cell)
        .areas.filter((area) => area.sheet === sheet);
      if ((this.mentions += areas.reduce((sum, area) => sum + sizeOf(area), 0)) > MOST.mentions) break;
      this.ranges.push(...areas.filter((area) => sizeOf(area) > 1));
      const cells = [...new Map(areas.flatMap(meantBy).map((one) => [keyOf(one), one])).values()];
      this.named.set(keyOf(cell), cells);
      for (const one of cells)
        if (this.isFormula(one)) this.used.add(keyOf(one));
        else if (typeof valueAt(snapshot, one) !== "string")
          this.inputs.set(keyOf(one), { cell: one, uses: 1 + (this.inputs.get(keyOf(one))?.uses ?? 0) });
    }
  }

  get isTooLarge(): boolean {
    return this.mentions > MOST.mentions;
  }

  isFormula(cell: Cell): boolean {
    return formulaAt(this.snapshot, cell) !== undefined;
  }

  private isFilled(cell: Cell): boolean {
    return this.isFormula(cell) || valueAt(this.snapshot, cell) !== undefined;
  }

  /** The keys of the inputs that a cell rests on. An input rests on itself. */
  inputsOf(cell: Cell): Set<string> {
    const key = keyOf(cell);
    if (!this.named.has(key)) return new Set(this.inputs.has(key) ? [key] : []);
    if (!this.leaves.has(key) && !this.isTooLarge) {
      const own = new Set<string>();
      this.leaves.set(key, own);
      for (const one of this.named.get(key) ?? []) for (const leaf of this.inputsOf(one)) own.add(leaf);
      this.mentions += own.size;
    }
    return this.leaves.get(key) ?? new Set();
  }
}
