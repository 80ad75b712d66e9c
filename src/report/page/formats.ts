import { decimalPlaces } from "../../problem";

/** An Excel number format, and the most characters that it needs for the values it was made for. */
export interface NumberFormat {
  code?: string;
  width: number;
}

const TOO_LARGE = 1e15;
const MOST_DECIMALS = 14;
const GENERAL_WIDTH = 13;

// Quoted text, an escaped or padding character, a bracket such as [$€-407], or a currency sign.
const LITERAL = String.raw`(?:"[^"]*"|[\\_*].|\[\$[^\]]*\]|[\p{Sc} ])*`;
const PLAIN_FORMAT = new RegExp(String.raw`^(${LITERAL})[#0,]*[#0](?:\.([#0]*))?(${LITERAL})(?:;|$)`, "u");

/** A quotient such as 1/3 has no last decimal, so it is shown to a few digits. */
export function decimalsToShow(value: number): number {
  if (Number.isInteger(value)) return 0;
  const endless = Number(value.toPrecision(14)) !== Number(value.toPrecision(15));
  return decimalPlaces(Number(endless ? value.toPrecision(Math.abs(value) < 100 ? 6 : 10) : value.toPrecision(14)));
}

/** What stands before and after the digits of a plain format, and how many decimals it has. */
export function partsOf(format = ""): { plain: boolean; before: string; after: string; decimals: number } {
  const [plain, before = "", decimals = "", after = ""] = PLAIN_FORMAT.exec(format) ?? [];
  return { plain: plain !== undefined, before, after, decimals: decimals.length };
}

/** A format that shows every digit of these values, with the currency or unit of the input's own format. */
export function formatFor(values: Iterable<unknown>, input = ""): NumberFormat {
  const { plain, before, after, decimals: ownDecimals } = partsOf(input);
  let largest = 0;
  let decimals = ownDecimals;
  for (const value of values) {
    if (typeof value !== "number" || !Number.isFinite(value)) continue;
    largest = Math.max(largest, Math.abs(value));
    // Most values need no more decimals than those before them, which shows without spelling them out.
    const scale = 10 ** decimals;
    if (Math.round(value * scale) / scale !== value) decimals = Math.max(decimals, decimalsToShow(value));
  }
  if (largest >= TOO_LARGE || decimals > MOST_DECIMALS) return { width: GENERAL_WIDTH };
  // General keeps up when a whole price is later given decimals.
  if (!plain && decimals === 0 && largest < 1000) return { width: 6 };
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}` : "";
  const unit = (before + after).replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1").replace(/["\\_*]/g, "");
  const whole = Math.round(-largest).toLocaleString("en");
  return { code: `${before}#,##0${fraction}${after}`, width: whole.length + fraction.length + unit.length };
}

/** The same format, showing a zero as a quiet mark. The cell still holds 0. */
export function withQuietZero({ code = "General", width }: NumberFormat): NumberFormat {
  return { code: `${code};-${code};"·"`, width };
}
