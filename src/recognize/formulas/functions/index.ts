import { CHOICES } from "./choices";
import { CURVES } from "./curves";
import { BORROWED, TRIM } from "./library";
import { LOOKUPS } from "./lookups";
import { PLACES } from "./places";
import { ROUNDING } from "./rounding";
import { STATISTICS } from "./statistics";
import { SUMS } from "./sums";

/** The functions that are followed, by their English names. */
export const FUNCTIONS = new Map(
  Object.entries({
    ...SUMS,
    ...CHOICES,
    ...LOOKUPS,
    ...PLACES,
    ...ROUNDING,
    ...CURVES,
    ...STATISTICS,
    ...BORROWED,
    TRIM,
  }),
);
