import { tidy } from "../workbook";
import { en, type Lexicon, type Meaning } from "./lexicon/en";
import { es } from "./lexicon/es";
import { other } from "./lexicon/other";
import { pt } from "./lexicon/pt";
import { ru } from "./lexicon/ru";
import { remembered } from "./remembered";

export type { Meaning };

const LEXICONS: Lexicon[] = [en, ru, es, pt, other];

function wordsFor(meaning: Meaning): string {
  return LEXICONS.flatMap((lexicon) => lexicon[meaning] ?? []).join("|");
}

/** Words that add nothing to a header's meaning, as in "Max units per week on the lane". */
const FILLERS = new Set(
  "flag пометка a is of on in per the for and grand lane route arc link edge unit units qty quantity volume amount flow bound shipment total day week month year daily weekly monthly annual t tons tonnes kg pallets cases pcs".split(
    " ",
  ),
);

/** These scripts do not space their words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Arabic}]/u;

/** A letter of a `folded` text. With \p{L} and the flag i, each pattern would take milliseconds to compile. */
const LETTER = String.raw`a-z\x80-\uFFFF`;

/** In lower case, and with nothing but letters outside ASCII. */
function folded(text: string): string {
  return text.replace(/[^\0-\x7F\p{L}]/gu, (sign) => (sign === "’" ? "'" : "?")).toLowerCase();
}

function patternOf(words: string): RegExp {
  const whole = `(?:^|[^${LETTER}])(?:${words.replaceAll("*", `[${LETTER}]*`)})(?:e?s)?(?![${LETTER}])`;
  const anywhere = words.split("|").filter((word) => UNSPACED.test(word));
  return new RegExp([whole, ...anywhere].join("|"));
}

/** Most meanings are nowhere on a sheet, so a pattern is made only when a text holds the plain start of one of its words. */
function matcherOf(words: string): (text: string) => boolean {
  const starts = words.split("|").map((word) => word.replace(/^[*^]|(?:.\?|[*([.$)]).*/g, ""));
  let pattern: RegExp | undefined;
  return (text) => {
    if (!pattern && starts.some((start) => text.includes(start))) pattern = patternOf(words);
    return pattern?.test(text) ?? false;
  };
}

const matchers: Partial<Record<Meaning, (text: string) => boolean>> = {};

/** A non-profit makes no profit. */
const NEGATED = /\b(non|not[- ]for)[- ]\p{L}+/giu;

/** A header with spaces between its words, whether it is written in snake_case or in CamelCase. */
function spaced(text: string): string {
  return tidy(text.slice(0, 200))
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/_/g, " ")
    .replace(NEGATED, "")
    .replace(/[:.]$/, "");
}

const wordsOf = remembered((text: string) => folded(spaced(text)), 10_000);

/** Whether a header has a word with one of these meanings. Words help recognition, and are never required. */
export function says(text: unknown, ...meanings: Meaning[]): boolean {
  if (typeof text !== "string") return false;
  const words = wordsOf(text);
  return meanings.some((meaning) => (matchers[meaning] ??= matcherOf(wordsFor(meaning)))(words));
}

const entries: Partial<Record<Meaning, RegExp>> = {};

/** Whether a cell holds just one of these words. */
export function isWord(value: unknown, ...meanings: Meaning[]): boolean {
  const text = tidy(String(value ?? "")).toLowerCase();
  return meanings.some((meaning) =>
    (entries[meaning] ??= new RegExp(`^(?:${wordsFor(meaning).replaceAll("*", ".*")})$`)).test(text),
  );
}

/** Whether a text says this and nothing else, apart from a unit in brackets. "Total cost" does, and "Total Oil Depot" not. */
export function saysOnly(text: unknown, ...meanings: Meaning[]): boolean {
  if (!says(text, ...meanings)) return false;
  const words =
    spaced(String(text))
      .replace(/[([].*?[)\]]/g, "")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.every((word) => FILLERS.has(word.toLowerCase()) || says(word, ...meanings));
}

/** The relation that a cell draws between a total and its limit. */
export function signIn(text: unknown): "<=" | "=" | ">=" | undefined {
  const sign = typeof text === "string" && text.length < 9 ? tidy(text).replace(/['" ]/g, "") : "";
  return /^(<=?|=<|[≤≦⩽])$/.test(sign)
    ? "<="
    : /^(>=?|=>|[≥≧⩾])$/.test(sign)
      ? ">="
      : /^==?$/.test(sign)
        ? "="
        : undefined;
}

/** Whether headers ask for the greatest total. An explicit word outranks the mention of a profit or a cost. */
export function senseIn(texts: unknown[]): "min" | "max" | undefined {
  const any = (meaning: Meaning): boolean => texts.some((text) => says(text, meaning));
  if (any("maximize") !== any("minimize")) return any("maximize") ? "max" : "min";
  return any("gain") === any("cost") ? undefined : any("gain") ? "max" : "min";
}

export function saysToday(text: string): boolean {
  return says(text, "today");
}
