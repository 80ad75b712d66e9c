import { POWERS } from "../../problem";
import type { Engine } from "./engine";

/** What one pass over some numbers tells. Infinity is passed over. */
export interface Survey {
  /** The largest size. */
  largest: number;
  /** The fewest decimal places that hold them all; Infinity when doubles cannot tell. */
  places: number;
}

const MOST_PLACES = POWERS.length - 1;

/** Sizes above the ceiling are left out. Prices are surveyed strictly, which saves a pass to check them. */
export function surveyOf(
  engine: Engine,
  values: Float64Array,
  ceiling: number = Number.MAX_VALUE,
  isStrict = false,
): Survey {
  let largest = 0;
  let places = 0;
  const column = engine.column(values);
  for (let index = 0; ; index++) {
    index = engine.core.nextOutlier(column, index, largest, places > MOST_PLACES ? 0 : POWERS[places]);
    if (index === values.length) return { largest, places: places > MOST_PLACES ? Infinity : places };
    const size = Math.abs(values[index]);
    if (Number.isNaN(size) || (isStrict && size === Infinity)) throw new RangeError(`A price is ${values[index]}.`);
    if (size > ceiling) continue;
    largest = Math.max(largest, size);
    while (places <= MOST_PLACES && Math.round(size * POWERS[places]) / POWERS[places] !== size) places++;
  }
}
