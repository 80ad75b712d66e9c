import type { Cell, Engine, Place, Value } from "./engine";

/** An engine's cells as Excel shows them. Under manual calculation, a formula keeps its value until it is calculated. */
export class Calculation {
  /** By sheet, then by row and column. */
  private readonly held = new Map<string, Map<string, Value>>();

  constructor(
    private readonly engine: Engine,
    private readonly isManual: () => boolean,
  ) {}

  read(place: Place): (Cell | undefined)[][] {
    const held = this.isManual() && this.held.get(place.sheet);
    const cells = this.engine.read(place);
    if (!held) return cells;
    return cells.map((line, i) =>
      line.map((cell, j) => (cell?.formula ? { ...cell, value: held.get(keyOf(place, i, j)) ?? cell.value } : cell)),
    );
  }

  write(place: Place, cells: (Cell | undefined)[][]): void {
    if (this.isManual()) {
      for (const { id } of this.engine.tabs()) this.hold(id);
      // A formula is calculated as it is entered.
      cells.forEach((line, i) =>
        line.forEach((cell, j) => cell && this.held.get(place.sheet)?.delete(keyOf(place, i, j))),
      );
    }
    this.engine.write(place, cells);
  }

  recalculate(sheet?: string): void {
    if (sheet) this.held.delete(sheet);
    else this.held.clear();
  }

  private hold(sheet: string): void {
    const held = new Map<string, Value>();
    for (const area of this.engine.bands(sheet)) {
      const place = { sheet, area };
      this.read(place).forEach((line, i) =>
        line.forEach((cell, j) => cell?.formula && held.set(keyOf(place, i, j), cell.value ?? 0)),
      );
    }
    this.held.set(sheet, held);
  }
}

function keyOf({ area }: Place, i: number, j: number): string {
  return `${area.row + i} ${area.column + j}`;
}
