import type { BalancedTable, Figure } from "../../method";
import type { Frame } from "./frame";
import { sameRoute } from "./labels";

/** One cell of the paper's extended table. */
export interface ExtendedCell {
  price: Figure;
  step?: number;
  amount?: number;
  criterion?: Figure;
  /** On a corner of the contour. */
  mark?: string;
}

export function extendedCells({ prices }: BalancedTable, frame: Frame): ExtendedCell[][] {
  return prices.map((row, from) =>
    row.map((price, to) => {
      const here = (cell: { from: number; to: number }): boolean => sameRoute(cell, { from, to });
      const corner = frame.corners?.find(here);
      return {
        price,
        step: frame.stepNumbers.find(here)?.step,
        amount: frame.amounts.find(here)?.amount,
        criterion: frame.tableau?.criteria[from][to] ?? undefined,
        mark: corner && (corner.sign > 0 ? "[+]" : "[−]"),
      };
    }),
  );
}
