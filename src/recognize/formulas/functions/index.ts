import { CHOICES } from "./choices";
import { FIXED } from "./fixed";
import { BORROWED } from "./library";
import { LOOKUPS } from "./lookups";
import { PLACES } from "./places";
import { SUMS } from "./sums";

/** The functions that are followed, by their English names. */
export const FUNCTIONS = new Map(Object.entries({ ...SUMS, ...CHOICES, ...LOOKUPS, ...PLACES, ...FIXED, ...BORROWED }));
