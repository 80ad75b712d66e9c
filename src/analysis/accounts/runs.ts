// The typed numbers of a sheet that a problem does not rest on, as runs down its columns, with the words around them.
import { type Area, asShown, isDateFormat, type Sheet, tidy, type Value } from "../../workbook";

export interface Run {
  area: Area;
  /** Of its first rows, like `labels`. */
  numbers: Value[];
  /** The nearest words above it, and the words above those or above the start of its rows. */
  header: string;
  title: string;
  /** For each row, the names and numbers beside it, the nearest on its left first. */
  labels: string[][];
  /** It stands in the rows of a used table, or goes on under one of that table's columns. */
  isBeside: boolean;
  isBelow: boolean;
  /** It is one figure that adds up the used ones above it. */
  isSum: boolean;
}

type Marks = (Uint8Array | undefined)[];

const SAMPLE = 12;
const REACH = 30;
/** A sheet in more pieces is spoken of by its first. */
const MOST_RUNS = 500;
const ANSWER = /^(yes|no|true|false|да|нет|s[ií]|sim|não)$/i;
const TYPED_NUMBER = /^\W{0,3}\d[\d.,\s]*\W{0,2}$/;

function isNumber(value: Value): boolean {
  return typeof value === "number" || (typeof value === "string" && TYPED_NUMBER.test(value));
}

/** A column of yes and no is figures too. One such word alone may be a header. */
function isAnswer({ values }: Sheet, row: number, column: number): boolean {
  const answers = (value: Value): boolean =>
    typeof value === "boolean" || (typeof value === "string" && ANSWER.test(value));
  return answers(values[row][column]) && [row - 1, row + 1].some((other) => answers(values[other]?.[column]));
}

function wordsIn(value: Value): string {
  return typeof value === "string" && /\p{L}/u.test(value) ? tidy(value) : "";
}

/** A cell that is worked out says nothing of its own, and neither does a date. */
function isLeftOver(sheet: Sheet, used: Marks, row: number, column: number): boolean {
  const { values, formulas, formats } = sheet;
  if (
    used[column]?.[row] ||
    !(isNumber(values[row][column]) || isAnswer(sheet, row, column)) ||
    /[A-Z]/i.test(formulas[row]?.[column] ?? "")
  )
    return false;
  const format = formats[row]?.[column];
  return !format || !isDateFormat(format);
}

/** The columns of a row's filled cells around this one, up to the first gap in both it and its headers. Left ones first. */
function neighboursOf({ values }: Sheet, row: number, top: number, column: number): number[] {
  const side = (step: number): number[] => {
    const columns: number[] = [];
    for (
      let at = column + step;
      columns.length < REACH && (values[row]?.[at] ?? values[top]?.[at]) !== undefined;
      at += step
    )
      columns.push(at);
    return columns;
  };
  return [...side(-1), ...side(1)];
}

function describe(sheet: Sheet, used: Marks, area: Area): Run {
  const { values } = sheet;
  const { row: first, column } = area;
  let above = first - 1;
  while (above >= 0 && values[above]?.[column] === undefined) above--;
  const top = first - above <= 2 ? above : first - 1;
  const rows = Array.from({ length: Math.min(SAMPLE, area.rows) }, (_, k) => first + k);
  const neighbours = rows.map((row) => neighboursOf(sheet, row, top, column));
  let sum = 0;
  for (let row = above; area.rows === 1 && used[column]?.[row]; row--) sum += Number(values[row]?.[column]) || 0;
  const start = Math.min(column, ...neighbours[0]);
  return {
    area,
    numbers: rows.map((row) => values[row]?.[column]),
    header: wordsIn(values[top]?.[column]),
    title: [1, 2, 0].map((up) => wordsIn(values[top - up]?.[start])).find(Boolean) ?? "",
    labels: rows.map((row, k) => neighbours[k].map((at) => tidy(String(values[row]?.[at] ?? "")))),
    isBeside: rows.some((row, k) => neighbours[k].some((at) => used[at]?.[row])),
    isBelow: used[column]?.[above] === 1,
    isSum: used[column]?.[above - 1] === 1 && asShown(sum) === values[first][column],
  };
}

/** From the top down, and then from left to right. A run goes on past blanks until words or used cells come. */
export function runsOn(sheet: Sheet, used: Marks): Run[] {
  const areas: Area[] = [];
  const open: (Area | undefined)[] = [];
  sheet.values.forEach((line, row) => {
    if (!line?.length) open.length = 0;
    for (let column = 0; column < (line?.length ?? 0); column++) {
      if (line[column] === undefined) continue;
      const run = open[column];
      if (!isLeftOver(sheet, used, row, column)) open[column] = undefined;
      else if (run && sheet.values[row - 1]) run.rows = row + 1 - run.row;
      else if (areas.length < MOST_RUNS)
        areas.push((open[column] = { sheet: sheet.name, row, column, rows: 1, columns: 1 }));
    }
  });
  return areas.map((area) => describe(sheet, used, area));
}
