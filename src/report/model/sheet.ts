import type { CheckedModelPlan } from "../../analysis";
import type { Messages } from "../../messages";
import { hasWholes, rowsOf } from "../../problem";
import type { FoundModel, PlanBlock } from "../../recognize";
import { addressOf, cellsOf, columnName, keyOf, type Layout, sizeOf } from "../../workbook";
import { describeNotice } from "../notice";
import { formatOfFigures, withQuietZero } from "../page/formats";
import { across, down, Page } from "../page/page";
import { addTable } from "../page/table";
import type { ReportOptions } from "../plan/summary";
import { describeBound, describeClaim, describeGoal, describeModel, totalName } from "./describe";
import { constraintTable, figuresOf, type ModelFigures, type VariableLine, variableTable } from "./figures";

/** A longer name for the total would run into its value. */
const LONGEST_HEADLINE = 24;

/** A range of changing cells in its own shape. A line that has no label goes by its place on the user's sheet. */
function addBlock(
  page: Page,
  { area, rows, columns }: PlanBlock,
  lines: Map<string, VariableLine>,
  home: string,
): void {
  const format = lines.get(keyOf(area))?.format;
  const cells = rowsOf(
    { sources: area.rows, destinations: area.columns },
    cellsOf(area).map((cell) => lines.get(keyOf(cell))?.value ?? null),
  );
  page.band(
    { cells: [[addressOf(area, home)]], style: "rowLabel" },
    { cells: across(columns.map((label, k) => label || columnName(area.column + k))), style: "columnLabel" },
  );
  page.band(
    { cells: down(rows.map((label, k) => label || String(area.row + k + 1))), style: "rowLabel" },
    { cells, style: "number", format: withQuietZero(formatOfFigures(cells.flat(), format)), highlightPositive: true },
  );
}

function addChangingCells(page: Page, found: FoundModel, { variables }: ModelFigures, messages: Messages): void {
  const lines = new Map(found.plan.map((cell, variable) => [keyOf(cell), variables[variable]]));
  const alone = new Set(found.blocks.flatMap(({ area }) => (sizeOf(area) === 1 ? keyOf(area) : [])));
  const singles = variables.filter((_, variable) => alone.has(keyOf(found.plan[variable])));
  const parts = found.blocks
    .filter(({ area }) => sizeOf(area) > 1)
    .map((block) => () => addBlock(page, block, lines, found.sheet));
  if (singles.length > 0) parts.push(() => addTable(page, ...variableTable(singles, false, messages)));
  page.heading(messages.model.changing);
  parts.forEach((add, k) => {
    if (k > 0) page.skip();
    add();
  });
}

/** The total, the changing cells and the constraints, with what Solver's Sensitivity report gives where there is one. */
export function modelReport(found: FoundModel, plan: CheckedModelPlan, options: ReportOptions): Layout {
  const { messages, corner, slip = [] } = options;
  const page = new Page(corner);
  const words = messages.model;
  const figures = figuresOf(found, plan);
  const [{ reducedCost, reducedGradient }] = figures.variables;
  const [ofLimits, ofCells] =
    reducedCost !== undefined
      ? [words.shadowNote, words.reducedNote]
      : reducedGradient !== undefined
        ? [words.multiplierNote, words.gradientNote]
        : hasWholes(found.problem)
          ? [words.wholeNote]
          : [];
  const name = totalName(found, messages);
  page.title(words.title);
  if (found.objective)
    page.headline(
      name.length > LONGEST_HEADLINE ? words.total : name,
      plan.total,
      formatOfFigures([plan.total], found.objective.format),
    );
  page.headline(messages.report.check, describeClaim(found, plan, messages));
  const warnings = found.warnings.map((warning) => describeNotice(warning, messages, found.sheet));
  for (const sentence of new Set([...slip, ...describeBound(found, plan, messages), ...warnings]))
    page.sentence(sentence);
  page.sentence(
    `${describeGoal(found, messages)}. ${describeModel(found, messages)}. ${words.about({ sheet: found.sheet })}`,
    "note",
  );
  addChangingCells(page, found, figures, messages);
  if (figures.constraints.length > 0) {
    page.heading(words.constraints);
    addTable(page, ...constraintTable(figures.constraints, true, messages));
    page.sentence([words.binding, ofLimits ?? []].flat().join(" "), "note");
  }
  if (ofCells) {
    page.heading(words.sensitivity);
    addTable(page, ...variableTable(figures.variables, true, messages));
    page.sentence(ofCells, "note");
  }
  page.skip();
  page.sentence(words.values, "note");
  return page.result(words.sheet);
}
