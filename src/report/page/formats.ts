import { decimalPlaces } from "../../problem";
import { asShown } from "../../workbook";

/** An Excel number format, and the most characters that it needs for the values it was made for. */
export interface NumberFormat {
  code?: string;
  width: number;
}

const TOO_LARGE = 1e15;
const MOST_DECIMALS = 14;
const GENERAL_WIDTH = 13;
/** A worked-out figure that ends within so many decimals is shown whole. */
const FEW_DECIMALS = 4;

// Quoted text, an escaped or padding character, a bracket such as [$€-407], or a currency sign.
const LITERAL = String.raw`(?:"[^"]*"|[\\_*].|\[\$[^\]]*\]|[\p{Sc} ])*`;
const PLAIN_FORMAT = new RegExp(
  String.raw`^(${LITERAL})[#0,]*[#0](?:\.([#0]*))?(${LITERAL}(%)?${LITERAL})(?:;|$)`,
  "u",
);

/** A quotient such as 1/3 has no last decimal, so it is shown to a few digits. */
export function decimalsToShow(value: number): number {
  if (Number.isInteger(value)) return 0;
  const endless = Number(value.toPrecision(14)) !== Number(value.toPrecision(15));
  return decimalPlaces(Number(endless ? value.toPrecision(Math.abs(value) < 100 ? 6 : 10) : value.toPrecision(14)));
}

interface Parts {
  plain: boolean;
  /** What stands before and after the digits. */
  before: string;
  after: string;
  decimals: number;
  /** A value as the format shows it: a percentage is a hundred times as large. */
  scaled(value: number): number;
}

export function partsOf(format = ""): Parts {
  const [plain, before = "", decimals = "", after = "", percent] = PLAIN_FORMAT.exec(format) ?? [];
  const scaled = (value: number): number => (percent ? asShown(100 * value) : value);
  return { plain: plain !== undefined, before, after, decimals: decimals.length, scaled };
}

export function isPercent(format: string | undefined): boolean {
  return partsOf(format).scaled(1) !== 1;
}

/** The decimals that worked-out figures share. Of one that goes on and on, the larger it is, the fewer are worth showing. */
function decimalsFor(figures: number[]): number {
  const worthShowing = (size: number): number =>
    Math.max(2, Math.min(12, 4 - Math.floor(Math.log10(size || 1)) + Number(size >= 100)));
  let [largest, decimals] = [0, 0];
  for (const figure of figures.filter(Number.isFinite)) {
    const size = Math.abs(figure);
    const needed = decimalsToShow(size);
    largest = Math.max(largest, size);
    decimals = Math.max(
      decimals,
      needed <= FEW_DECIMALS ? needed : decimalPlaces(Number(size.toFixed(worthShowing(size)))),
    );
  }
  const shared = Math.max(FEW_DECIMALS, worthShowing(largest));
  // A small one beside large ones must not read as 0.
  const smallest = figures.reduce(
    (least, figure) => (Math.abs(figure) > 1e-9 * largest ? Math.min(least, Math.abs(figure)) : least),
    largest,
  );
  return Math.min(decimals, smallest < 10 ** -shared ? Math.min(12, 2 - Math.floor(Math.log10(smallest))) : shared);
}

/** A worked-out figure, to the decimals that are shown of it. */
export function shortened(value: number): number {
  return Number(value.toFixed(decimalsFor([value])));
}

/** A format that shows every digit of these values, or `most` decimals, with the currency or unit of the input's own format. */
export function formatFor(values: Iterable<unknown>, input = "", most = Infinity): NumberFormat {
  const { plain, before, after, decimals: ownDecimals, scaled } = partsOf(input);
  let largest = 0;
  let decimals = ownDecimals;
  for (const entry of values) {
    if (typeof entry !== "number" || !Number.isFinite(entry)) continue;
    const value = scaled(entry);
    largest = Math.max(largest, Math.abs(value));
    // Most values need no more decimals than those before them, which shows without spelling them out.
    const scale = 10 ** decimals;
    if (Math.round(value * scale) / scale !== value)
      decimals = Math.max(decimals, Math.min(most, decimalsToShow(value)));
  }
  if (largest >= TOO_LARGE || decimals > MOST_DECIMALS) return { width: GENERAL_WIDTH };
  // General keeps up when a whole price is later given decimals.
  if (!plain && decimals === 0 && largest < 1000) return { width: 6 };
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}` : "";
  const unit = (before + after).replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1").replace(/["\\_*]/g, "");
  const whole = Math.round(-largest).toLocaleString("en");
  return { code: `${before}#,##0${fraction}${after}`, width: whole.length + fraction.length + unit.length };
}

/** The format of figures that were worked out, and not typed. */
export function formatOfFigures(entries: unknown[], input?: string): NumberFormat {
  const figures = entries.filter((entry) => typeof entry === "number");
  return formatFor(figures, input, decimalsFor(figures.map(partsOf(input).scaled)));
}

/** The same format, showing a zero as a quiet mark. The cell still holds 0. */
export function withQuietZero({ code = "General", width }: NumberFormat): NumberFormat {
  return { code: `${code};-${code};"·"`, width };
}
