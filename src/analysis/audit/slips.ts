// What can be found wrong with any saved model, whatever it is about, and the workbook with that put right.
import { type Notice, notice } from "../../notices";
import { type FoundModel, type Model, priceCellsOf, routeBoundsOf, SolverNames } from "../../recognize";
import { formulaAt, intersection, keyOf, put, type Snapshot, valueAt } from "../../workbook";
import { rewritten } from "./calls";
import { renamingsOf, sidesIn } from "./dialog";
import { gathered } from "./finding";
import { noticesOf, type Rewriting, rewritingsOf } from "./ranges";
import { drawnLimitsOf, drawnOnly, signDifferencesOf } from "./signs";

export interface Slips {
  /** What `mended` puts right. */
  notices: Notice[];
  mended: Snapshot;
  /** What is worth a word, though the sheet does not say what was meant. */
  doubts: Notice[];
}

/** Solver takes a blank for 0. Where most of the prices are blank, that is how the user writes 0. */
function blankPrices(snapshot: Snapshot, model: Model): Notice[] {
  const bounds = routeBoundsOf(model);
  const prices = priceCellsOf(model).flatMap((cell, variable) =>
    cell && bounds[variable].high?.value !== 0 ? cell : [],
  );
  const blank = prices.filter((cell) => (valueAt(snapshot, cell) ?? formulaAt(snapshot, cell) ?? "") === "");
  return blank.length > 0 && 2 * blank.length < prices.length
    ? [notice("blankCoefficients", gathered(blank), { count: blank.length })]
    : [];
}

function withFormulas(snapshot: Snapshot, rewritings: Rewriting[]): Snapshot {
  const sheets = snapshot.sheets.map((sheet) => {
    const own = rewritings.filter(({ formula }) => formula.cell.sheet === sheet.name);
    if (own.length === 0) return sheet;
    const formulas = sheet.formulas.map((line) => line?.slice());
    for (const { formula, changes } of own) put(formulas, formula.cell, rewritten(formula, changes).join(""));
    return { ...sheet, formulas };
  });
  return { ...snapshot, sheets };
}

export function slipsIn(snapshot: Snapshot, model: Model, written: FoundModel): Slips {
  const names = new SolverNames(snapshot, written.sheet);
  const { absent, others } = signDifferencesOf(model, drawnLimitsOf(snapshot, model));
  const lines = sidesIn(names).map(({ left }) => left);
  const rewritings = rewritingsOf(snapshot, written, lines);
  const renamings = renamingsOf(snapshot, model, written, new Set(absent.map(({ cell }) => keyOf(cell))));
  const ranges = renamings.flatMap((one) => Object.entries(one.names));
  const shifted = renamings.filter((one) => one.notice.kind === "limitsShifted").flatMap((one) => one.notice.cells[0]);
  return {
    notices: [...noticesOf(rewritings), ...renamings.map((one) => one.notice), ...drawnOnly(absent)],
    mended: { ...withFormulas(snapshot, rewritings), names: names.edited(ranges, absent) },
    doubts: [
      ...others.filter(({ cells }) => !shifted.some((area) => intersection(area, cells[0]))),
      ...(rewritings.length > 0 ? [] : blankPrices(snapshot, model)),
    ],
  };
}
