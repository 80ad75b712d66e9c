// Reads what is typed after --change and --sweep.
import { isKnown, numbersNamed } from "../analysis";
import { type NetworkNames, PLACE_FACTS, ROUTE_FACTS } from "../network";
import { type Change, CHOICES, isChange, isSweep, type Sweep, type Where } from "../workbook";

const NUMBER = String.raw`\d+(?:\.\d+)?|\.\d+`;
const SIGNED = String.raw`[-+]?(?:${NUMBER})`;
/** A bare number could be the end of a name, so a value starts with a sign or with "=". */
const VALUE = new RegExp(String.raw`(?:^|\s)(?:([-+](?:${NUMBER})) ?(%)?)$|=\s*(${SIGNED})$`);
const RANGE = new RegExp(String.raw`(?:(=)\s*|^|\s)(${SIGNED})(%)?\s*\.\.\s*(${SIGNED})(%)?$`);

/** "Leeds", "Leeds > York" or "* > York", then perhaps "[Flour, May]". A place's own name may look like any of them. */
function whereIn(text: string, names: NetworkNames): Where {
  const has = (all: string[], name: string): boolean => numbersNamed(all, name).length > 0;
  const named = (name: string): string | undefined => (["", "*"].includes(name.trim()) ? undefined : name.trim());
  const isPlace = (name: string): boolean => named(name) === undefined || has(names.places, name);
  if (isPlace(text)) return { place: named(text) };
  const splits = [...text.matchAll(/-?>|→/g)].map(({ 0: arrow, index }) => [
    text.slice(0, index),
    text.slice(index + arrow.length),
  ]);
  const known = splits.find((ends) => ends.every(isPlace));
  const scope = known ? null : /^(.*)\[(.*)\]$/.exec(text);
  if (scope) {
    const where = whereIn(scope[1].trim(), names);
    const isWhole = has(names.products, scope[2]) || has(names.periods, scope[2]);
    for (const part of isWhole ? [scope[2]] : scope[2].split(","))
      where[where.product !== undefined || has(names.periods, part) ? "period" : "product"] = part.trim();
    return where;
  }
  const ends = known ?? splits[0];
  return ends ? { from: named(ends[0]), to: named(ends[1]) } : { place: text };
}

function subjectIn(action: string, text: string, names: NetworkNames): Where {
  return action === "limit" ? { limit: text || undefined } : whereIn(text, names);
}

function partsIn(typed: string): [action: string, rest: string] {
  const [, word = "", rest = ""] = /^(\p{L}+)\s*(.*)$/su.exec(typed.trim()) ?? [];
  const action = word.toLowerCase();
  return [[...PLACE_FACTS, ...ROUTE_FACTS, ...CHOICES].find((name) => name.toLowerCase() === action) ?? action, rest];
}

/** Without its empty fields, as a program would write it. */
function plain<Value extends object>(fields: object): Value {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Value;
}

export function readChange(typed: string, names: NetworkNames): Change | undefined {
  const [action, rest] = partsIn(typed);
  const found = action === "close" || numbersNamed(names.places, rest).length > 0 ? null : VALUE.exec(rest);
  const [, added, percent, set] = found ?? [];
  const where = subjectIn(action, rest.slice(0, found?.index).trim(), names);
  const value = found ? Number(added ?? set) : undefined;
  const how = found ? (set !== undefined ? "set" : percent ? "percent" : "add") : undefined;
  const change = plain<Change>({
    action,
    ...where,
    ...(action === "open" && how === "set" ? { price: value } : { how, value }),
  });
  return isChange(change) && isKnown(change) && !(action === "open" && "how" in change) ? change : undefined;
}

export function readSweep(typed: string, names: NetworkNames, steps: number | undefined): Sweep | undefined {
  const [action, rest] = partsIn(typed);
  const found = RANGE.exec(rest);
  if (!found) return undefined;
  const [, set, first, firstPercent, last, lastPercent] = found;
  const isPercent = Boolean(firstPercent ?? lastPercent);
  const isMixed = isPercent && ((!firstPercent && Number(first) !== 0) || (!lastPercent && Number(last) !== 0));
  // "0..500" could be the values or what is added to them.
  if (isMixed || (set ? isPercent : !isPercent && !/[-+]/.test(first + last))) return undefined;
  const how = set ? "set" : isPercent ? "percent" : "add";
  const where = subjectIn(action, rest.slice(0, found.index).trim(), names);
  const sweep = plain<Sweep>({ action, ...where, how, first: Number(first), last: Number(last), steps });
  return isSweep(sweep) && isKnown(sweep) ? sweep : undefined;
}
