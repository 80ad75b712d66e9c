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
  coefficient: number;
  reducedCost?: number;
}

export interface ConstraintLine extends Line {
  relation: Relation;
  limit: number;
  slack: number;
  shadowPrice?: number;
}

export interface ModelFigures {
  variables: VariableLine[];
  constraints: ConstraintLine[];
}

function allowed(ranged: Ranged | undefined): Partial<Line> {
  return { allowableIncrease: ranged?.increase, allowableDecrease: ranged?.decrease };
}

/** As in Solver, the worth of a bound on one changing cell is that cell's reduced cost, and not a shadow price. */
export function figuresOf(found: FoundModel, { amounts, sides, sensitivity: all }: CheckedModelPlan): ModelFigures {
  const sensitivity = seeksBest(found) ? all : undefined;
  const reducedCosts = sensitivity?.variables.map(({ worth }) => worth);
  const constraints = found.constraints.map(({ name, cell, format, relation, variable }, row): ConstraintLine => {
    const ranged = sensitivity?.rows[row];
    const line = { name, cell: addressOf(cell, found.sheet), format, relation, ...sides[row] };
    if (variable === undefined) return { ...line, shadowPrice: ranged?.worth, ...allowed(ranged) };
    if (reducedCosts && ranged) reducedCosts[variable] += ranged.worth;
    return line;
  });
  const variables = found.plan.map((cell, variable) => ({
    name: found.names[variable],
    cell: addressOf(cell, found.sheet),
    value: amounts[variable],
    format: found.formats[variable],
    coefficient: asShown(found.problem.variables[variable].cost),
    reducedCost: reducedCosts?.[variable],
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

export function constraintTable(lines: ConstraintLine[], withPrices: boolean, messages: Messages): Listing[] {
  const words = messages.model;
  const priced = withPrices && lines.some(({ shadowPrice }) => shadowPrice !== undefined);
  const prices = priced ? [words.shadowPrice, words.increase, words.decrease] : [];
  const header = [words.name, words.cell, words.value, "", words.limit, words.slack, ...prices];
  return inParts(lines, header, [2, 4, 5, 7, 8], (line) => [
    line.name,
    line.cell,
    line.value,
    SIGNS[line.relation],
    ...[
      line.limit,
      line.slack,
      ...(priced ? [line.shadowPrice, line.allowableIncrease, line.allowableDecrease] : []),
    ].map((value) => figure(value, messages)),
  ]);
}

export function variableTable(lines: VariableLine[], withPrices: boolean, messages: Messages): Listing[] {
  const words = messages.model;
  const priced = withPrices && lines.some(({ reducedCost }) => reducedCost !== undefined);
  const prices = priced ? [words.reducedCost, words.coefficient, words.increase, words.decrease] : [];
  return inParts(lines, [words.name, words.cell, words.value, ...prices], [2], (line) => [
    line.name,
    line.cell,
    line.value,
    ...(priced ? [line.reducedCost, line.coefficient, line.allowableIncrease, line.allowableDecrease] : []).map(
      (value) => figure(value, messages),
    ),
  ]);
}
