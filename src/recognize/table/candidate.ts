import { type Lattice, latticeCell } from "../../network";
import { type Evidence, notice } from "../../notices";
import type { Sense } from "../../problem";
import { addressOf, type Area, type Choices, type Snapshot, spanOf } from "../../workbook";
import { type Candidate, type Origin, readingAt } from "../reading";
import type { Block } from "./blocks";
import type { Line } from "./lines";
import { areaOfLine } from "./ranking";
import { readCells, type TableCells } from "./read";

/** What was found of one table. */
export interface Parts {
  sheet: string;
  prices: Block;
  /** The supplies and the demands. An assignment has none. */
  amounts?: Line[];
  capacities?: Block;
  minimums?: Block;
  plan?: Block;
  transposed: boolean;
  /** The goal that the sheet's words give. */
  implied: Sense;
  evidence: Evidence[];
}

export function candidateFrom(snapshot: Snapshot, parts: Parts): Candidate {
  const { sheet, prices, amounts, transposed, implied, evidence } = parts;
  const lattice = ({ rows, columns }: Block): Lattice => ({ sheet, rows, columns, transposed });
  const costs = areaOfLattice(lattice(prices));
  const [capacities, minimums, planned] = [parts.capacities, parts.minimums, parts.plan].map(
    (block) => block && lattice(block),
  );
  const [supply, demand] = (amounts ?? []).map(({ view, at, positions }) => positions.map((one) => view.cell(one, at)));
  const cells: TableCells = { costs: lattice(prices), supply, demand, capacities, minimums, plan: planned };
  const areas = {
    costs,
    supply: amounts && areaOfLine(amounts[0]),
    demand: amounts && areaOfLine(amounts[1]),
    capacities: capacities && areaOfLattice(capacities),
    minimums: minimums && areaOfLattice(minimums),
  };
  const origin: Origin = { ...areas, plan: planned && areaOfLattice(planned), transposed };
  const choices: Choices = Object.fromEntries(
    Object.entries(areas).flatMap(([field, area]) => (area ? [[field, addressOf(area)]] : [])),
  );
  return {
    kind: amounts ? "table" : "assignment",
    prices: costs,
    evidence,
    areas: [...Object.values(areas), origin.plan].flatMap((area) => area ?? []),
    choices: { ...choices, ...(!amounts && { assignment: true }), ...(implied === "max" && { sense: implied }) },
    read(sense) {
      const found = readingAt(origin, () => readCells(snapshot, origin, cells, sense ?? implied));
      if (!sense && implied === "max") found.warnings.push(notice("maximizedByWords", [costs], {}));
      return { ...found, evidence };
    },
  };
}

function areaOfLattice(lattice: Lattice): Area {
  return spanOf(
    [0, lattice.rows.length * lattice.columns.length - 1].map((route) => latticeCell(lattice, route)),
  ) as Area;
}
