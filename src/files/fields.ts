import { type DecimalMark, readNumber, textAsShown, type Value } from "../workbook";

/** A field of a CSV file as a cell. The format makes a number look as it was typed, in case it is a name. */
export interface Field {
  value: Value;
  format?: string;
}

/** Most fields are numbers such as 12 and 4.25, which need no format and can mean nothing else. */
export const USUAL = /^[1-9]\d{0,14}(?:\.\d?[1-9])?$/;
const PLAIN = /^-?(\d+)(?:\.(\d+))?(?:(e)([-+]?)(\d+))?$/i;
/** "1.250" may be a thousand and more, so unless the file settles it, it is left for the table to decide. */
const AMBIGUOUS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const AMBIGUOUS_WITH_UNIT = /^[1-9]\d{0,2}([.,])\d{3}\s?\p{L}/u;
/** Excel keeps no more. */
const MOST_DIGITS = 15;

export function fieldOf(typed: string, mark: DecimalMark | undefined): Field {
  const text = typed.trim();
  const separator = AMBIGUOUS.exec(text)?.[1];
  if (separator && !mark) return { value: typed };
  if (separator && mark && (separator === "," || mark === ",")) return { value: readNumber(text)?.values[mark] };
  return plainNumber(text) ?? { value: mark ? withoutGrouping(typed, mark) : typed };
}

function plainNumber(text: string): Field | undefined {
  const parts = PLAIN.exec(text);
  const value = Number(text);
  if (!parts || !Number.isFinite(value)) return undefined;
  const [, whole, fraction = "", letter, sign, exponent] = parts;
  if (!fraction && !letter && whole.length > MOST_DIGITS) return undefined;
  const isPadded = whole.length > 1 && whole[0] === "0";
  if (!letter && !isPadded && !fraction.endsWith("0") && Math.abs(value) >= 1e-6) return { value };
  // So long a fraction was printed by a program, and is nobody's name.
  if (text === "0" || fraction.length >= MOST_DIGITS) return { value };
  const format =
    "0".repeat(isPadded ? whole.length : 1) +
    (fraction && `.${"0".repeat(fraction.length)}`) +
    (letter ? `${letter}${sign === "+" ? "+" : "-"}${"0".repeat(exponent.length)}` : "");
  return value === 0 && !letter
    ? { value: 0, format }
    : textAsShown(value, format) === text
      ? { value, format }
      : undefined;
}

/** "1,200 kg" stays text for the sake of its unit, so what the file has settled is written into it. */
function withoutGrouping(typed: string, mark: DecimalMark): string {
  const separator = AMBIGUOUS_WITH_UNIT.exec(typed)?.[1];
  return separator && separator !== mark && readNumber(typed)?.unit ? typed.replace(separator, "") : typed;
}
