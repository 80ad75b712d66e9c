// What a user may suppose about a network. Everything goes by name, so it outlasts a sorted or a grown sheet.

/** The choices that a scenario can make. A switch is set to 1 or 0. */
export const SWITCHES: readonly string[] = ["singleSource", "quickest"];
export const CHOICES: readonly string[] = ["sites", "newSites", "rate", "limit", ...SWITCHES];

/** One of those, "price", or the role of any other figure of a place or a route. */
export type ChangedFigure = string;

/** A figure has `value` added to it, grows by that percentage, or is set to it. */
export const HOWS = ["percent", "add", "set"] as const;
export type How = (typeof HOWS)[number];

/** A place, or the ends of routes. Whatever is left out means all. */
export interface Where {
  place?: string;
  from?: string;
  to?: string;
  product?: string;
  period?: string;
  /** What a limit is on: a carrier, a measure or a distance. It may be left out where there is only one. */
  limit?: string;
  /** Where the action is "cell", and the place an address: what the sheet called that cell when it was picked. */
  label?: string;
}

/** A route is opened at a `price`, as a closed one has none. */
export type Change = Where &
  ({ action: "close" } | { action: "open"; price?: number } | { action: ChangedFigure; how: How; value: number });

export interface Scenario {
  name: string;
  changes: Change[];
}

/** One change, with `steps` values spread evenly from `first` to `last`. */
export interface Sweep extends Where {
  action: ChangedFigure;
  how: How;
  first: number;
  last: number;
  steps?: number;
}

export const SWEEP_STEPS = { least: 2, usual: 11, most: 101 };

/** Whether it is complete, and names only what its action can be about. */
export function isChange(change: Change): boolean {
  const { place, from, to, product, period } = change;
  const names = [place, from, to, product, period].filter((name) => name !== undefined);
  const isOfRoutes = from !== undefined || to !== undefined;
  const isOfPlace = place !== undefined;
  if (names.some((name) => typeof name !== "string") || (isOfPlace && isOfRoutes)) return false;
  if ("how" in change && !["open", "close"].includes(change.action))
    return (
      HOWS.includes(change.how) &&
      Number.isFinite(change.value) &&
      !(CHOICES.includes(change.action) && names.length > 0)
    );
  if (change.action !== "open") return change.action === "close" && (isOfPlace || isOfRoutes);
  const price = "price" in change ? change.price : undefined;
  return isOfPlace
    ? names.length === 1 && price === undefined
    : from !== undefined && to !== undefined && Number.isFinite(price);
}

export function isScenario({ name, changes }: Scenario): boolean {
  return typeof name === "string" && Array.isArray(changes) && changes.every(isChange);
}

export function isSweep({ first, last, steps = SWEEP_STEPS.usual, ...change }: Sweep): boolean {
  const isCounted = Number.isInteger(steps) && steps >= SWEEP_STEPS.least && steps <= SWEEP_STEPS.most;
  const isWhole = [first, last].every((value) => isChange({ ...change, value }));
  return !["open", "close"].includes(change.action) && isCounted && first !== last && isWhole;
}

export function isOfCells({ changes }: Scenario): boolean {
  return changes.some(({ action }) => action === "cell");
}

/** Four digits of a step keep the values even, and short enough to read. */
export function valuesOf({
  first,
  last,
  steps = SWEEP_STEPS.usual,
}: Pick<Sweep, "first" | "last" | "steps">): number[] {
  const decimals = Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(Math.abs(last - first) / (steps - 1)))));
  return Array.from({ length: steps }, (_, step) => {
    const between = Number((first + ((last - first) * step) / (steps - 1)).toFixed(decimals)) || 0;
    return step === 0 ? first : step === steps - 1 ? last : between;
  });
}
