import { type Board, least } from "./board";
import type { Survey } from "./contour";
import type { Pivot, Rule } from "./steps";

/** The cell that a rule brings into the basis, and why. */
export interface Entry {
  cell: number;
  reason: Pivot["reason"];
  dear?: number;
  rivals: number[];
}

function helpful({ empty }: Survey): { cell: number; loop: number[]; criterion: bigint }[] {
  return [...empty].filter(([, { criterion }]) => criterion < 0n).map(([cell, contour]) => ({ cell, ...contour }));
}

function mostNegative(survey: Survey, reason: Pivot["reason"]): Entry | undefined {
  const cells = helpful(survey);
  if (cells.length === 0) return undefined;
  const lowest = least(cells.map(({ criterion }) => criterion));
  const [cell, ...rivals] = cells.filter(({ criterion }) => criterion === lowest).map((one) => one.cell);
  return { cell, reason, rivals };
}

/** The paper's step 3: relieve the dearest basic cell that a cheaper cell of its row or column can relieve. */
function dearestFirst(board: Board, survey: Survey): Entry | undefined {
  const { prices } = board;
  const cells = helpful(survey);
  const entries = [...survey.basis.keys()].sort(board.dearerFirst).flatMap((dear) =>
    cells
      // A contour meets a line at two corners only, so a basic cell in line with its start is next to it.
      .filter(({ cell, loop }) => prices[cell] < prices[dear] && (loop[1] === dear || loop[loop.length - 1] === dear))
      .map(({ cell }) => cell)
      .sort(board.cheaperFirst)
      .map((cell) => ({ cell, dear })),
  );
  if (entries.length === 0) return undefined;
  const [{ cell, dear }] = entries;
  const equal = entries.filter(
    (one) => prices[one.dear] === prices[dear] && (one.dear !== dear || prices[one.cell] === prices[cell]),
  );
  return {
    cell,
    dear,
    reason: "dearest-first",
    rivals: [...new Set(equal.map((one) => one.cell))].filter((one) => one !== cell),
  };
}

/** Undefined when no cell helps, which proves the plan optimal. */
export function entryBy(rule: Rule | "no-cycling", board: Board, survey: Survey): Entry | undefined {
  if (rule === "most-negative") return mostNegative(survey, rule);
  if (rule === "dearest-first") return dearestFirst(board, survey) ?? mostNegative(survey, "full-scan");
  // Bland's rule, under which the first emptied cell leaves too, never returns to a basis.
  const [first] = helpful(survey);
  return first && { cell: first.cell, reason: rule, rivals: [] };
}
