// A model's answer in the columns of Solver's Answer and Sensitivity reports.
import type { CheckedModelPlan } from "../../analysis";
import type { Messages } from "../../messages";
import type { Ranged, Relation } from "../../problem";
import { type FoundModel, seeksBest } from "../../recognize";
import { addressOf, asShown } from "../../workbook";
import { SIGNS } from "../notice";
import { isPercent } from "../page/formats";
import type { Listing } from "../page/table";

interface Line {
  name: string;
  cell: string;
  value: number;
  /** Of its cell. It is no part of the JSON. */
  format?: string;
  /** How far the coefficient, or the limit, can move. Like all that is optional, only where no number must be whole. */
  allowableIncrease?: number;
  allowableDecrease?: number;
}

export interface VariableLine extends Line {
  /** Only where the objective is linear. */
  coefficient?: number;
  reducedCost?: number;
  reducedGradient?: number;
}

export interface ConstraintLine extends Line {
  relation: Relation;
  limit: number;
  slack: number;
  shadowPrice?: number;
  lagrangeMultiplier?: number;
}

export interface ModelFigures {
  variables: VariableLine[];
  constraints: ConstraintLine[];
}

function allowed(ranged: Ranged | undefined): Partial<Line> {
  return { allowableIncrease: ranged?.increase, allowableDecrease: ranged?.decrease };
}

/** As in Solver, the worth of a bound on one changing cell is that cell's reduced cost, and not a shadow price. */
export function figuresOf(found: FoundModel, plan: CheckedModelPlan): ModelFigures {
  const { amounts, sides } = plan;
  const { sensitivity, gradients }: Partial<CheckedModelPlan> = seeksBest(found) ? plan : {};
  const reducedCosts = sensitivity?.variables.map(({ worth }) => worth);
  const reducedGradients = gradients && [...gradients.variables];
  const isPriced = sensitivity || found.problem.variables.slice(found.plan.length).every(({ cost }) => cost === 0);
  const constraints = found.constraints.map(({ name, cell, format, relation, variable }, row): ConstraintLine => {
    const ranged = sensitivity?.rows[row];
    const line = { name, cell: addressOf(cell, found.sheet), format, relation, ...sides[row] };
    if (variable === undefined)
      return { ...line, shadowPrice: ranged?.worth, lagrangeMultiplier: gradients?.rows[row], ...allowed(ranged) };
    if (reducedCosts && ranged) reducedCosts[variable] += ranged.worth;
    if (reducedGradients) reducedGradients[variable] += gradients.rows[row];
    return line;
  });
  const variables = found.plan.map((cell, variable) => ({
    name: found.names[variable],
    cell: addressOf(cell, found.sheet),
    value: amounts[variable],
    format: found.formats[variable],
    coefficient: isPriced ? asShown(found.problem.variables[variable].cost) : undefined,
    reducedCost: reducedCosts?.[variable],
    reducedGradient: reducedGradients?.[variable],
    ...allowed(sensitivity?.variables[variable]),
  }));
  return { variables, constraints };
}

function figure(value: number | undefined, { model }: Messages): string | number | null {
  return value === undefined ? null : Math.abs(value) >= 1e20 ? model.noLimit : value;
}

/** A listing for each run of lines that are percentages, or are not. `own` says which columns are in the lines' own unit. */
function inParts<Own extends Line>(
  lines: Own[],
  header: string[],
  own: number[],
  rowOf: (line: Own) => Listing["rows"][number],
): Listing[] {
  const parts: (Listing & { format?: string })[] = [];
  for (const line of lines) {
    const format = isPercent(line.format) ? line.format : undefined;
    const formats = header.map((_, column) => (own.includes(column) ? format : undefined));
    if (parts.length === 0 || parts[parts.length - 1].format !== format)
      parts.push({ words: 2, header, rows: [], formats, format });
    parts[parts.length - 1].rows.push(rowOf(line));
  }
  return parts;
}

type Column<Own> = [heading: string, figureOf: (line: Own) => number | undefined];

/** Of these groups of columns, those whose first has a figure. */
function pricedAmong<Own>(lines: Own[], ...groups: Column<Own>[][]): Column<Own>[] {
  return groups.filter(([[, figureOf]]) => lines.some((line) => figureOf(line) !== undefined)).flat();
}

function rangeColumns({ model }: Messages): Column<Line>[] {
  return [
    [model.increase, (line) => line.allowableIncrease],
    [model.decrease, (line) => line.allowableDecrease],
  ];
}

export function constraintTable(lines: ConstraintLine[], withPrices: boolean, messages: Messages): Listing[] {
  const words = messages.model;
  const columns: Column<ConstraintLine>[] = [
    [words.limit, (line) => line.limit],
    [words.slack, (line) => line.slack],
    ...pricedAmong(
      withPrices ? lines : [],
      [[words.shadowPrice, (line) => line.shadowPrice], ...rangeColumns(messages)],
      [[words.multiplier, (line) => line.lagrangeMultiplier]],
    ),
  ];
  const header = [words.name, words.cell, words.value, "", ...columns.map(([heading]) => heading)];
  return inParts(lines, header, [2, 4, 5, 7, 8], (line) => [
    line.name,
    line.cell,
    line.value,
    SIGNS[line.relation],
    ...columns.map(([, figureOf]) => figure(figureOf(line), messages)),
  ]);
}

export function variableTable(lines: VariableLine[], withPrices: boolean, messages: Messages): Listing[] {
  const words = messages.model;
  const columns = pricedAmong(
    withPrices ? lines : [],
    [
      [words.reducedCost, (line) => line.reducedCost],
      [words.coefficient, (line) => line.coefficient],
      ...rangeColumns(messages),
    ],
    [[words.reducedGradient, (line) => line.reducedGradient]],
  );
  return inParts(lines, [words.name, words.cell, words.value, ...columns.map(([heading]) => heading)], [2], (line) => [
    line.name,
    line.cell,
    line.value,
    ...columns.map(([, figureOf]) => figure(figureOf(line), messages)),
  ]);
}
