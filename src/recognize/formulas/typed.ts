// Excel reads text as if it were typed into a cell, and so by the user's regional settings, which are not known here.
import { isDateText, readPlainNumber } from "../../workbook";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const MAY_BE_DATE = new RegExp(`^(?:[\\d\\s.,:/-]|\\b${MONTH}|\\d${MONTH}|[ap]m\\b)+$`, "i");
const LONGEST_DATE = 32;
const DAY = 86_400_000;
/** Excel takes 1900 for a leap year, so its days agree with the calendar only from March on. */
export const FIRST_TRUE_DAY = 61;

/** The number by which Excel knows a day. Months count from 1. */
export function dayNumber(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / DAY;
}

/** NaN if it may be a date or a time, or is another number in another region, as "1,200" is. Our own decimals have a point. */
export function typedNumber(text: string, isFromCell: boolean): number | undefined {
  if (!/\d/.test(text)) return undefined;
  const { ".": point, ",": comma } = readPlainNumber(text)?.values ?? {};
  if (point === undefined)
    return isDateText(text) || (text.length < LONGEST_DATE && MAY_BE_DATE.test(text)) ? NaN : undefined;
  // "Rs 5" is money in India, and a code elsewhere.
  if (/\p{L}/u.test(text.replace(/\de[-+]?\d/i, ""))) return NaN;
  return point === comma || !(isFromCell || text.includes(",")) ? point : NaN;
}

/** Only a date that can be read in just one way: "2026-02-01", "1.2.2026" or "2/28/2026", but not "1/2/2026". */
export function typedDate(text: string): number | undefined {
  const [, first, mark, second, third] = /^\s*(\d{1,4})([-./])(\d\d?)\2(\d{1,4})\s*$/.exec(text) ?? [];
  const [a, b, c] = [first, second, third].map(Number);
  const readings = a > 1900 ? [[a, b, c]] : c > 1900 ? [[c, b, a], ...(mark === "." ? [] : [[c, a, b]])] : [];
  const days = new Set(
    readings
      .filter(([year, month, day]) => month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))
      .map(([year, month, day]) => dayNumber(year, month, day)),
  );
  return days.size === 1 ? [...days][0] : undefined;
}

function daysIn(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}
