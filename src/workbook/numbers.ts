import { measuresGoods, unitNamed } from "./units";

export type DecimalMark = "." | ",";

/** A number typed as text. */
export interface TypedNumber {
  /** Its value where each mark is the decimal one. They differ only for text such as "1,200". */
  values: Record<DecimalMark, number>;
  /** The decimal mark that the text gives away, as "12,5" and "1.200,00" do. */
  mark?: DecimalMark;
  /** The unit of "30 t", or the one that "4 €/t" is a price for, by its name in `units.ts`. */
  unit?: string;
}

const CURRENCY =
  /\p{Sc}|US\$|R\$|руб\.?|р\.|грн\.?|у\.е\.|zł|Kč|Ft|kr\.?|Rp\.?|Rs\.?|USD|EUR|GBP|RUB|CHF|INR|CNY|JPY|元|円/u;
const MONEY = new RegExp(`^([-+]?)\\s*(?:${CURRENCY.source})\\s*|\\s*(?:${CURRENCY.source})$`, "iu");
const NUMBER = /^([-+]?)([\d.,'’ ]*\d[.,]?)(e[-+]?\d+)?(%?)$/i;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’ ])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)";
const DATE = new RegExp(
  `^(?:\\d{4}-\\d\\d-\\d\\d(?:[T ].*)?|\\d\\d?([-./])\\d\\d?\\1(?:\\d\\d){1,2}|\\d\\d?[-. ]${MONTH}(?:[-. ]\\d+)?|${MONTH}[-.]\\d\\d)$`,
  "i",
);
const CLOSED = /^(?:[xх×✕✗✖]|[mм]|[-‐‑‒–—―−]+|∞|\+∞|inf|infinity|n\/a|n\.a\.|na|nan|н\/д|нет)$/iu;
const NO_LIMIT = new RegExp(
  `^(?:${[
    "unlimited|no (?:limits?|max|maximum|cap)|unbounded|unrestricted|uncapacitated|infinite",
    "без (?:ограничени[йя]|лимита|обмежень)|не ?ограничен(?:[аоы]|н?о|н[аы][яй])?|нет ограничени[йя]|не ?обмежен[оа]",
    "unbegrenzt|unbeschränkt|kein limit|illimitée?|sans limites?|ilimitad[oa]|sin límites?|sem limites?|illimitat[oa]",
    "senza limit[ei]|onbeperkt|bez (?:limitu|ograniczeń|omezení)|nieograniczon[aey]|neomezen[oáě]|korlátlan",
    "s[ıi]n[ıi]rs[ıi]z|limitsiz|(?:tidak|tak) terbatas|không giới hạn|غير محدودة?|无限制?|無限制?|不限|無制限|制限なし|무제한|제한 ?없음",
  ].join("|")})\\.?$`,
  "iu",
);
/** A figure with its currency, then "/" or "per", then a word. */
const PRICE_PER = /^(.*\d.*?) ?(?:\/| (?:per|pro|par|por|за) ) ?(\p{L}.*)$/iu;
const QUANTITY = /^([^\p{L}]*\d)( ?)(\p{L}.*)$/u;

/** In the engine of the sheet functions `normalize` may do nothing, so what figures need of it is done here too. */
function normalized(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[！-～³]/g, (form) => (form === "³" ? "3" : String.fromCharCode(form.charCodeAt(0) - 0xfee0)));
}

/** The text as it looks: without the spaces round it, invisible characters or full-width digits. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return normalized(text)
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

const SIGNS: Record<string, string> = {
  usd: "$",
  us$: "$",
  eur: "€",
  gbp: "£",
  rub: "₽",
  руб: "₽",
  jpy: "¥",
  cny: "¥",
  inr: "₹",
};
const ANY_CURRENCY = /(?:US|R)?\p{Sc}|(?:^|[^a-z])(usd|eur|gbp|rub|chf|inr|cny|jpy)(?![a-z])|руб/iu;

/** The currency that a text or a number format names, by its sign where it has one. */
export function currencyIn(text: string): string | undefined {
  const [sign, code = sign] = ANY_CURRENCY.exec(text.replace(/\[\$(?:-[^\]]*\])?/g, "")) ?? [];
  return code && (SIGNS[code.toLowerCase()] ?? code.toLowerCase());
}

/** Whether the text, standing for a price, says that there is no such route. */
export function closesRoute(text: string): boolean {
  return CLOSED.test(tidy(text));
}

/** Whether the text says in words that there is no limit. */
export function saysNoLimit(text: string): boolean {
  return NO_LIMIT.test(tidy(text));
}

/** Reads a number, with or without a unit: "1 200", "$1,200.50", "30 t", "4 €/t" and the like. */
export function readNumber(typed: string): TypedNumber | undefined {
  if (typed.length > 64 || !/[\d０-９]/.test(typed)) return undefined;
  return readPlainNumber(typed) ?? readWithUnit(tidy(typed));
}

function readWithUnit(text: string): TypedNumber | undefined {
  const withUnit = (figure: string, unit: string | undefined): TypedNumber | undefined => {
    const number = unit === undefined ? undefined : readPlainNumber(figure);
    return number && { ...number, unit };
  };
  const price = PRICE_PER.exec(text);
  if (price) {
    const unit = unitNamed(price[2]);
    // A rate for a kilometre or an hour is not yet the price of a route.
    return unit && measuresGoods(unit) ? withUnit(price[1], unit) : undefined;
  }
  const [, figure, space, word] = QUANTITY.exec(text) ?? [];
  // "1T" and "2L" are the codes of gates and bays.
  if (!word || (!space && /^\p{Lu}$/u.test(word))) return undefined;
  return withUnit(figure, unitNamed(word));
}

function only(mark: DecimalMark, value: number): TypedNumber {
  return { values: { ".": value, ",": value }, mark };
}

/** Reads "1 200", "$1,200.50", "12,5 €", "(40)" and the like, but nothing with a unit. */
export function readPlainNumber(typed: string): TypedNumber | undefined {
  if (typed.length > 64 || !/[\d０-９]/.test(typed)) return undefined;
  // A table with decimal commas holds millions of these.
  if (/^\d+,\d\d?$/.test(typed)) return only(",", Number(typed.replace(",", ".")));
  const signed = tidy(typed)
    .replace(/[−–]/g, "-")
    .replace(/^\((.*)\)$|^([\d.,]+)-$/, "-$1$2");
  const [, sign, body, exponent = "", percent] = NUMBER.exec(signed.replace(MONEY, "$1").replace(" %", "%")) ?? [];
  if (body === undefined) return undefined;
  const valueUnder = (mark: DecimalMark): number => {
    const [whole, fraction = "", ...more] = body.split(mark);
    if (more.length > 0 || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) return NaN;
    const value = Number(`${sign}${whole.replace(/\D/g, "") || 0}.${fraction}0${exponent}`);
    return percent ? Number((value / 100).toPrecision(15)) : value;
  };
  const dot = valueUnder(".");
  const comma = valueUnder(",");
  if (!Number.isFinite(dot)) return Number.isFinite(comma) ? only(",", comma) : undefined;
  // Dollars and pounds written in front come with a decimal point.
  if (!Number.isFinite(comma) || (dot !== comma && /^-?[$£]\d+,/.test(signed))) return only(".", dot);
  return { values: { ".": dot, ",": comma } };
}

/** Excel shows and compares 15 digits, so the 0.30000000000000004 that a formula leaves is 0.3. */
export function asShown(value: number): number {
  if (Number.isInteger(value) || Math.round(value * 1e6) / 1e6 === value) return value;
  return Number(value.toPrecision(15));
}

/** Whether the text is a date: "2024-03-01", "1/3/2024", "01.03.24" or the "1-Mar" that a spreadsheet makes of 1.3. */
export function isDateText(text: string): boolean {
  return DATE.test(text);
}

/** Whether a number format shows a date. A time alone is a duration, and may well be a price. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, "");
  return !/[#?]|0\.0/.test(codes) && /[dy]|mmm/i.test(codes);
}
