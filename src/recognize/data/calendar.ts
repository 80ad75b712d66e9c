// Periods run in the order of the calendar or of their numbers, however they are spelt or sorted.
import { tidy } from "../../workbook";
import { says } from "../words";

type Unit = "day" | "weekday" | "week" | "month" | "quarter" | "number";

/** `index` counts from 0 within the year or the week. A day is counted from 1970, and a number is itself. */
export interface Period {
  unit: Unit;
  index: number;
  year?: number;
}

/** All the periods from the first to the last, and the place of each label among them. */
export interface Calendar {
  names: string[];
  numbers: Map<string, number>;
  /** What one period is, unless they are only numbered. */
  unit?: "day" | "week" | "month" | "quarter";
}

const DAY_MS = 86_400_000;
const CYCLES: Partial<Record<Unit, number>> = { weekday: 7, week: 52, month: 12, quarter: 4 };
const LOCALES = ["en", "ru", "es", "pt", "de", "fr"];
const QUARTER = /^(q|qtr|quarter|кв|квартал|trim|trimestre|quartal)$/;
const WEEK = /^(w|wk|cw|kw|week|нед|неделя|sem|semana|semaine|woche)$/;
const MONTH = /^(m|month|мес|месяц|mes|mois|monat)$/;
const COUNTED = /^(|[dhpt]|fy|day|день|dia|tag|jour)$/;
const FILLER = /^(de|del|of|г|й|я|st|nd|rd|th|o|º)$/;

function plain(text: string): string {
  return tidy(text)
    .toLowerCase()
    .normalize("NFD")
    .replace(/(\p{sc=Latin})\p{M}/gu, "$1")
    .normalize();
}

let spellings: Record<"month" | "weekday", string[][]> | undefined;

/** The platform knows every language's names. Russian has a second form for "1 мая". */
function indexNamed(unit: "month" | "weekday", word: string): number {
  const namesOf = (
    count: number,
    dateOf: (k: number) => number,
    ...styles: Intl.DateTimeFormatOptions[]
  ): string[][] => {
    const formats = LOCALES.flatMap((locale) =>
      styles.map((style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" })),
    );
    return Array.from({ length: count }, (_, k) =>
      formats.map((format) => plain(format.format(dateOf(k))).replace(/^\P{L}+/u, "")),
    );
  };
  spellings ??= {
    month: namesOf(12, (k) => Date.UTC(2024, k), { month: "long" }, { month: "long", day: "numeric" }),
    weekday: namesOf(7, (k) => Date.UTC(2024, 0, 1 + k), { weekday: "long" }),
  };
  return word.length < 3 ? -1 : spellings[unit].findIndex((names) => names.some((name) => name.startsWith(word)));
}

function fullYear(year: number): number {
  return year < 100 ? 2000 + year : year;
}

function dayOf(year: number, month: number, day: number): Period | undefined {
  const date = new Date(Date.UTC(fullYear(year), month, day));
  return date.getUTCMonth() === month ? { unit: "day", index: date.getTime() / DAY_MS } : undefined;
}

/** Without words: 7, 2027, 202703, 2027-03, 03/2027, 20270301, 2027-03-01 or 01.03.2027. */
function numberedPeriod(numbers: number[], isMonthFirst: boolean): Period | undefined {
  const [a, b, c] = numbers;
  if (numbers.length === 1 && a > 19e6 && a < 22e6)
    return dayOf(Math.floor(a / 1e4), (Math.floor(a / 100) % 100) - 1, a % 100);
  if (numbers.length === 1)
    return a > 190_000 && a < 220_000 && a % 100 >= 1 && a % 100 <= 12
      ? { unit: "month", index: (a % 100) - 1, year: Math.floor(a / 100) }
      : { unit: "number", index: a };
  if (numbers.length === 2) {
    const [year, month] = a > 31 ? [a, b] : [b, a];
    return month >= 1 && month <= 12 && year > 12
      ? { unit: "month", index: month - 1, year: fullYear(year) }
      : undefined;
  }
  if (numbers.length !== 3) return undefined;
  return a > 31 ? dayOf(a, b - 1, c) : isMonthFirst ? dayOf(c, a - 1, b) : dayOf(c, b - 1, a);
}

/** "Mar", "март 2027", "Week 9", "2027-W09", "Q1 27" or a date. Nothing for a name such as "Peak" or "Store 2". */
export function periodIn(label: string, isMonthFirst = false): Period | undefined {
  // The time of day is no part of a period.
  const text = plain(label).replace(/[ t]\d\d?:\d\d.*$/, "");
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const [word = "", ...more] = (text.match(/\p{L}+/gu) ?? []).filter((one) => !FILLER.test(one));
  if (more.length > 0 && more.join("") !== "feira") return undefined;
  if (word === "") return numberedPeriod(numbers, isMonthFirst);
  const month = indexNamed("month", word);
  if (month >= 0) {
    if (numbers.length === 2)
      return numbers[0] > 31 ? dayOf(numbers[0], month, numbers[1]) : dayOf(numbers[1], month, numbers[0]);
    // "01-Jan" is numbered so that it sorts, and "Jan-26" has its year.
    const hasYear = numbers.length === 1 && numbers[0] !== month + 1;
    return numbers.length < 2
      ? { unit: "month", index: month, year: hasYear ? fullYear(numbers[0]) : undefined }
      : undefined;
  }
  if (numbers.length === 0)
    return indexNamed("weekday", word) >= 0 ? { unit: "weekday", index: indexNamed("weekday", word) } : undefined;
  const unit = QUARTER.test(word) ? "quarter" : WEEK.test(word) ? "week" : MONTH.test(word) ? "month" : undefined;
  if (numbers.length === 1)
    return unit || COUNTED.test(word) || says(word, "period")
      ? { unit: unit ?? "number", index: numbers[0] - Number(unit !== undefined) }
      : undefined;
  const [year, index] = numbers[0] > 53 ? numbers : [numbers[1], numbers[0]];
  return unit && numbers.length === 2 ? { unit, index: index - 1, year: fullYear(year) } : undefined;
}

/** The Monday of an ISO week, as a count of weeks. Some years have 53. */
function weekOf(year: number, index: number): number {
  return Math.floor((Date.UTC(year, 0, 4) / DAY_MS + 3) / 7) + index;
}

/** Dates that all begin or all end their months stand for those months. */
function asMonths(days: Period[]): Period[] | undefined {
  const dateOf = (day: number): Date => new Date(day * DAY_MS);
  const isMonthly = [0, 1].some((step) => days.every(({ index }) => dateOf(index + step).getUTCDate() === 1));
  return isMonthly
    ? days.map(({ index }) => ({
        unit: "month",
        index: dateOf(index).getUTCMonth(),
        year: dateOf(index).getUTCFullYear(),
      }))
    : undefined;
}

/** Without years, the plan starts after the longest break: November to February is four months. Ties go by the first label. */
function turned(indexes: number[], cycle: number): number[] {
  const used = [...new Set(indexes)];
  const lengthFrom = (start: number): number => Math.max(...used.map((index) => (index - start + cycle) % cycle));
  const runsOn = used.every((index, k) => k === 0 || index === (used[k - 1] + 1) % cycle);
  const start = (runsOn ? used : [...used].sort((a, b) => a - b)).reduce((best, one) =>
    lengthFrom(one) < lengthFrom(best) ? one : best,
  );
  return indexes.map((index) => (index < start ? index + cycle : index));
}

/** One number for each, on one scale. Nothing where they are of different kinds, as weeks and months are. */
function timesOf(given: Period[], isDaily: boolean): { times: number[]; unit: Unit } | undefined {
  const days = given.filter(({ unit }) => unit === "day");
  const months = !isDaily && (days.length > 1 || days.length < given.length) && asMonths(days);
  const all = given.map((one) => (months && one.unit === "day" ? months[days.indexOf(one)] : one));
  const [unit = "number", ...others] = new Set(all.flatMap((one) => (one.unit === "number" ? [] : one.unit)));
  const cycle = CYCLES[unit];
  if (others.length > 0 || (unit === "day" && days.length < all.length)) return undefined;
  if (!cycle) return { unit, times: all.map(({ index }) => index) };
  const indexes = all.map((one) => one.index - Number(one.unit === "number"));
  // One without a year takes that of the only other with its name.
  const years = all.map(({ year }, k) => {
    const same = new Set(all.flatMap((other, j) => (indexes[j] === indexes[k] && other.year) || []));
    return year ?? (same.size === 1 ? [...same][0] : undefined);
  });
  if (years.every((year) => year === undefined))
    return {
      unit,
      times: indexes.some((index) => index > cycle || index < 0)
        ? indexes
        : turned(indexes, Math.max(cycle, ...indexes.map((index) => index + 1))),
    };
  if (years.includes(undefined)) return undefined;
  return {
    unit,
    times: indexes.map((index, k) =>
      unit === "week" ? weekOf(years[k] as number, index) : (years[k] as number) * cycle + index,
    ),
  };
}

function divisorOf(a: number, b: number): number {
  return b === 0 ? a : divisorOf(b, a % b);
}

function calendarFor(labels: string[], periods: Period[], most: number, isDaily: boolean): Calendar | undefined {
  const { times, unit } = timesOf(periods, isDaily) ?? {};
  if (!times?.length) return undefined;
  const first = Math.min(...times);
  const spacing = times.reduce((common, time) => divisorOf(common, time - first), 0);
  // Every day, week or month passes. But dates a week apart are weeks, and years such as 2030 and 2035 are steps.
  const step =
    unit === "day" && !isDaily && spacing % 7 === 0 ? 7 : unit === "number" && first > 1900 ? spacing || 1 : 1;
  const numbers = new Map(labels.map((label, k) => [label, (times[k] - first) / step]));
  const known = new Map([...numbers].reverse().map(([label, number]) => [number, label]));
  let last = 0;
  const names = Array.from({ length: Math.min(most + 1, Math.max(...known.keys()) + 1) }, (_, number) => {
    if (known.has(number) && !(isDaily && unit === "day")) return known.get((last = number)) as string;
    return unit === "day"
      ? new Date((first + number * step) * DAY_MS).toISOString().slice(0, 10)
      : `${known.get(last)} +${(number - last) * step}`;
  });
  return {
    names,
    numbers,
    unit: step === 7 ? "week" : unit === "weekday" ? "day" : unit === "number" ? undefined : unit,
  };
}

/**
 * A period that no label names still passes, and goes by the one before it: "Jan +1". Of 03/04/2027 and its like, the
 * reading that spans less time is taken. Nothing unless all the labels have one order. No more than `most` + 1 are named.
 * `isDaily` keeps dates as days, however far apart they are.
 */
export function calendarOf(labels: string[], most: number, isDaily = false): Calendar | undefined {
  const calendars = [false, true].flatMap((isMonthFirst) => {
    const periods = labels.flatMap((label) => periodIn(label, isMonthFirst) ?? []);
    return (periods.length === labels.length && calendarFor(labels, periods, most, isDaily)) || [];
  });
  return calendars.sort((a, b) => a.names.length - b.names.length)[0];
}
