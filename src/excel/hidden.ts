import type { Area } from "../workbook";
import { stopIfCancelled, type Watching } from "./pieces";
import { rangeAt, request } from "./request";

type Line = "row" | "column";

/** A stretch of rows or columns is cut into so many at a time. */
const PARTS = 50;
const STRETCHES_PER_TRIP = 10;
/** A filter can hide every other row of a long list. The first of them are enough to ask by. */
const MOST_TRIPS = 8;

/**
 * The hidden rows of a range whose `rowHidden` is not false, or likewise its columns. Excel says only whether all, none or
 * some of a range's lines are hidden, so the stretches that have some are cut up until each is settled.
 */
export async function readHidden(line: Line, used: Area, watching: Watching): Promise<number[]> {
  const [lines, property] = [`${line}s`, `${line}Hidden`] as [`${Line}s`, `${Line}Hidden`];
  const hidden: number[] = [];
  let mixed = [{ ...used, rows: 1, columns: 1, [lines]: used[lines] }];
  for (let trip = 0; trip < MOST_TRIPS && mixed.length > 0; trip++) {
    stopIfCancelled(watching);
    const parts = mixed.splice(0, STRETCHES_PER_TRIP).flatMap((area) => partsOf(line, area));
    const ranges = await request((workbook) => parts.map((part) => rangeAt(workbook, part).load(property)));
    for (const [index, part] of parts.entries())
      if (ranges[index][property]) for (let k = 0; k < part[lines]; k++) hidden.push(part[line] + k);
    mixed = [...parts.filter((part, index) => part[lines] > 1 && ranges[index][property] === null), ...mixed];
  }
  return hidden.sort((a, b) => a - b);
}

function partsOf(line: Line, area: Area): Area[] {
  const length = area[`${line}s`];
  const step = Math.ceil(length / PARTS);
  return Array.from({ length: Math.ceil(length / step) }, (_, k) => ({
    ...area,
    [line]: area[line] + k * step,
    [`${line}s`]: Math.min(step, length - k * step),
  }));
}
