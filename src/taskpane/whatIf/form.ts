// What is typed and chosen for a change or a sweep, before it is whole.
import { type Base, factsOf, type Part, type Parts, subjectOfLimit } from "../../analysis";
import type { Messages } from "../../messages";
import { PLACE_FACTS, ROUTE_FACTS } from "../../network";
import { figureName } from "../../report";
import {
  type Change,
  CHOICES,
  type DecimalMark,
  type How,
  isChange,
  isSweep,
  readNumber,
  type Sweep,
  SWEEP_STEPS,
  SWITCHES,
  type Where,
} from "../../workbook";

export type End = "place" | "from" | "to";

/** What a network has to choose from. */
export interface Offer extends Base {
  parts: Parts;
}

interface Kind {
  action: Change["action"];
  /** The places to choose among, for each end that it has. */
  ends: Partial<Record<End, Part[]>>;
  /** An end cannot be left as All. */
  needsEnds?: boolean;
  /** Whether the network has such a thing, where its ends do not tell. */
  isIn?(offer: Offer): unknown;
}

const ROUTE: Kind["ends"] = { from: ["senders"], to: ["receivers"] };

/** Whose figure it is, where that is not any place that sends. */
const OWNERS: Record<string, Part[]> = {
  openingCost: ["sites"],
  shortageCost: ["customers"],
  maxDistance: ["customers"],
  maxTime: ["customers"],
  holdingCost: ["senders", "receivers"],
};

const USUAL: Record<string, Kind> = {
  closePlace: { action: "close", ends: { place: ["senders", "receivers"] }, needsEnds: true },
  closeRoute: { action: "close", ends: ROUTE },
  openPlace: { action: "open", ends: { place: ["closed", "sites"] }, needsEnds: true },
  openRoute: { action: "open", ends: ROUTE, needsEnds: true },
  supply: { action: "supply", ends: { place: ["sources"] } },
  demand: { action: "demand", ends: { place: ["customers"] } },
  price: { action: "price", ends: ROUTE },
  hubCapacity: {
    action: "capacity",
    ends: { place: ["hubs"] },
    needsEnds: true,
    isIn: ({ problem }) => !problem.bounds,
  },
  capacity: { action: "capacity", ends: ROUTE },
};

/** Any other fact is offered where the network has it. */
const FURTHER = [
  ...PLACE_FACTS.map((action): Kind => ({
    action,
    ends: { place: OWNERS[action] ?? ["senders"] },
    isIn: ({ problem }) => problem.places[action],
  })),
  ...ROUTE_FACTS.map((action): Kind => ({ action, ends: ROUTE, isIn: ({ problem }) => problem.routes[action] })),
].filter(({ action }) => !(action in USUAL) && action !== "cost");

export const KINDS: Record<string, Kind> = {
  ...USUAL,
  ...Object.fromEntries(FURTHER.map((kind) => [kind.action, kind])),
  sites: { action: "sites", ends: {}, isIn: ({ parts }) => parts.sites.length > 0 },
  rate: { action: "rate", ends: {}, isIn: ({ rated }) => rated },
  limit: { action: "limit", ends: {}, isIn: ({ problem }) => problem.limits },
  singleSource: { action: "singleSource", ends: {}, isIn: ({ problem }) => !problem.bounds },
  quickest: {
    action: "quickest",
    ends: {},
    isIn: ({ problem }) => problem.quickest ?? (problem.grid && !problem.bounds),
  },
};

export interface Form extends Where, Record<"value" | "first" | "last" | "steps", string> {
  kind: string;
  how: How;
}

export const NEW_CHANGE: Form = { kind: "closePlace", how: "percent", value: "", first: "", last: "", steps: "" };
export const NEW_SWEEP: Form = {
  ...NEW_CHANGE,
  kind: "demand",
  first: "-20",
  last: "20",
  steps: `${SWEEP_STEPS.usual}`,
};

export function kindsIn(offer: Offer, isSweep = false): string[] {
  return Object.keys(KINDS).filter((kind) => {
    const { action, ends, isIn = () => true } = KINDS[kind];
    const hasEnds = Object.values(ends).every((some) => some.some((part) => offer.parts[part].length > 0));
    return hasEnds && isIn(offer) && !(isSweep && ["open", "close", ...SWITCHES].includes(action));
  });
}

export function kindName(kind: string, messages: Messages): string {
  return kind === "capacity" ? messages.whatIfTab.actions.routeCapacity : figureName(kind, messages);
}

/** A count and a switch can only be set. */
export function isSetOnly(kind: string): boolean {
  return CHOICES.includes(kind) && kind !== "rate" && kind !== "limit";
}

/** The form for another kind of change. A sweep of the sites starts with every number of them. */
export function withKind(form: Form, kind: string, { parts, problem }: Offer): Form {
  const { how, value, first, last, steps } = isSetOnly(form.kind) ? { ...NEW_SWEEP, steps: form.steps } : form;
  const blank = { kind, how, value, first, last, steps };
  if (kind === "limit") return { ...blank, limit: problem.limits?.map(subjectOfLimit)[0] };
  if (!isSetOnly(kind)) return blank;
  return {
    ...blank,
    how: "set",
    value: SWITCHES.includes(kind) ? "1" : "",
    first: "1",
    last: String(Math.min(parts.sites.length, SWEEP_STEPS.most)),
  };
}

/** The form that gives this change again. */
export function formFor(change: Change, { notation }: Messages): Form {
  const { action, place, from, to, product, period, limit } = change;
  const fits = ({ action: own, ends }: Kind): boolean =>
    own === action && (place !== undefined ? "place" in ends : (from ?? to) === undefined || "from" in ends);
  const kind = Object.keys(KINDS).find((one) => fits(KINDS[one])) ?? action;
  const value = "how" in change ? change.value : "price" in change ? change.price : undefined;
  const how = "how" in change ? change.how : NEW_CHANGE.how;
  return {
    ...NEW_CHANGE,
    kind,
    place,
    from,
    to,
    product,
    period,
    limit,
    how,
    value: String(value ?? "").replace(".", notation.decimal),
  };
}

/** A percent sign that was typed after a percentage is not taken twice. */
function numberIn(text: string, how: How, { notation }: Messages): number {
  const plain = how === "percent" ? text.replace(/%\s*$/, "") : text;
  return plain.includes("%") ? NaN : (readNumber(plain)?.values[notation.decimal as DecimalMark] ?? NaN);
}

/** Nothing for a capacity without an end where there are hubs, as it would be theirs and the routes' alike. */
function subjectIn(
  { kind, place, from, to, product, period, limit }: Form,
  { parts }: Offer,
): (Where & { action: string }) | undefined {
  const where = Object.fromEntries(
    Object.entries({ place, from, to, product, period, limit }).filter(([, name]) => name),
  );
  const subject = { action: KINDS[kind].action, ...where };
  return factsOf(subject).length > 1 && parts.hubs.length > 0 ? undefined : subject;
}

export function changeIn(form: Form, offer: Offer, messages: Messages): Change | undefined {
  const { kind, how } = form;
  const subject = subjectIn(form, offer);
  const value = numberIn(form.value, kind === "openRoute" ? "set" : how, messages);
  const figure =
    kind === "openRoute" ? { price: value } : ["open", "close"].includes(KINDS[kind].action) ? {} : { how, value };
  const change = subject && ({ ...subject, ...figure } as Change);
  return change && isChange(change) ? change : undefined;
}

export function sweepIn(form: Form, offer: Offer, messages: Messages): Sweep | undefined {
  const { how } = form;
  const subject = subjectIn(form, offer);
  const [first, last] = [form.first, form.last].map((text) => numberIn(text, how, messages));
  const sweep = subject && {
    ...subject,
    how,
    first,
    last,
    ...(form.kind !== "sites" && { steps: Number(form.steps) }),
  };
  return sweep && isSweep(sweep) ? sweep : undefined;
}
