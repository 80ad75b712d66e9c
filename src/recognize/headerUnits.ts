// What a header says of the units of its figures.
import { notice } from "../notices";
import {
  type Area,
  at,
  type Cell,
  currencyIn,
  measuresGoods,
  type Snapshot,
  tidy,
  unitNamed,
  valueAt,
} from "../workbook";
import { type Found, readingAt, Refusal } from "./reading";
import { says } from "./words";

/** "Cost ($000 per t)" has a scale of 1000, a currency, and `goods` that it is for each of. */
export interface Units {
  scale: number;
  currency?: string;
  goods?: string;
  /** How many units a price is for, as in "per 100 kg". */
  per: number;
  length?: string;
  /** Of a time: "hour", "day", "week" or "month". */
  duration?: string;
  /** What a measure such as CO2 is weighed in, whatever it is for each of. */
  weight?: string;
  /** The stretch of time that an amount is for. */
  span?: string;
}

const SCALES: [RegExp, number][] = [
  [
    /(^|[^\d,.])['’]?000s?(?!\d)|thousand|\p{Sc} ?k\b|\bk ?\p{Sc}|\bk(usd|eur|gbp)\b|тыс|\bmil\b|\bmiles de\b|milhares/iu,
    1e3,
  ],
  [/million|\b(mln|mio|mn)\b|\p{Sc} ?m\b|\bm ?\p{Sc}|млн|mill[oó]n|milh[õã]/iu, 1e6],
];
const SPANS: Record<string, RegExp> = {
  day: /(per|\/|por|в) ?(day|día|dia|день|сутки)|daily|diari|diári|суточн/i,
  week: /(per|\/|por|в) ?(week|wk|woche|semana|неделю)|weekly|semanal|недельн/i,
  month: /(per|\/|por|в) ?(month|mo\b|mth|monat|mes|mês|месяц)|monthly|mensual|mensal|месячн/i,
  year: /(per|\/|por|в) ?(year|yr|jahr|annum|año|ano|год)|yearly|annual|anual|годов/i,
};
/** As in "Supply (t)", "Supply, t", "supply_t" and "Cost per t", but not "Pallet supply". */
const UNIT =
  /(?:[([,_/]\s*(?:in )?|(?:^|[ _(])(?:in|per|por|en|em|за|в|000s?|тыс\.?)[ _]|'000 ?)([\p{L}\d³]+)\.?(?=$|[\s)\]/_,-])/giu;

/** In kilograms, litres, kilometres and days. A pound has no place here, since a ton beside it may be any of three. */
export const SIZES: Record<string, [kind: string, size: number]> = {
  g: ["mass", 0.001],
  kg: ["mass", 1],
  centner: ["mass", 100],
  t: ["mass", 1000],
  l: ["volume", 1],
  hl: ["volume", 100],
  m3: ["volume", 1000],
  km: ["length", 1],
  mi: ["length", 1.609344],
  hour: ["time", 1 / 24],
  day: ["time", 1],
  week: ["time", 7],
  month: ["time", 30],
  quarter: ["time", 91],
};

/** How many of `to` make one of `from`. It is 1 where either is not named. */
export function ratioOf(from = "", to = ""): number {
  return from in SIZES && to in SIZES && SIZES[from][0] === SIZES[to][0] ? SIZES[from][1] / SIZES[to][1] : 1;
}

const PER_MANY = /(per|por|за|\/)[ _]?(10+)(?![\d.,])[ _]?/i;
/** What a figure is for each of: the t in "CO2 per t (kg)". */
const FOR_EACH = /(\bper |\bpor |\/ ?|\s[нз]а )[\d ]*\p{L}+/giu;

export function unitsIn(header: string): Units {
  const text = tidy(header).replace(/(k?g|t|кг|т)(?=[cс][oо][2₂])/gi, "$1 ");
  const named = Array.from(text.replace(PER_MANY, "$1 ").matchAll(UNIT), ([, word]) => unitNamed(word) ?? []).flat();
  const words = (text.match(/\p{L}+/gu) ?? []).map(unitNamed);
  // Anything can be counted in "units", and a truck's cost is for a truck.
  const goods = named.find((unit) => measuresGoods(unit) && unit !== "piece" && unit !== "truck");
  const scale = SCALES.find(([pattern]) => pattern.test(text.replaceAll("_", " ")))?.[1] ?? 1;
  return {
    scale: goods === "kt" ? 1000 : scale,
    per: Number(PER_MANY.exec(text)?.[2] ?? 1),
    currency: currencyIn(text),
    goods: goods === "kt" ? "t" : goods,
    length: /miles de/i.test(text) ? undefined : words.find((unit) => unit === "km" || unit === "mi"),
    duration: (["hour", "day", "week", "month"] as const).find((unit) => says(text, unit)),
    weight: (
      text
        .replaceAll("_", " ")
        .replace(FOR_EACH, " ")
        .match(/\p{L}+/gu) ?? []
    )
      .map(unitNamed)
      .find((unit = "") => SIZES[unit]?.[0] === "mass"),
    span: Object.keys(SPANS).find((span) => SPANS[span].test(text.replaceAll("_", " "))),
  };
}

/** Refuses the first of these headers that differs from an earlier one in this respect. */
export function checkAlike(headers: { cell: Cell; text: string }[], respect: (units: Units) => unknown): void {
  const [first, ...others] = headers.filter(({ text }) => respect(unitsIn(text)));
  const other = others.find(({ text }) => respect(unitsIn(text)) !== respect(unitsIn(first.text)));
  if (other)
    throw new Refusal(notice("mixedUnits", at(first.cell, other.cell), { text: first.text, otherText: other.text }));
}

/** A textbook table converts nothing, so its supplies and demands must be in one unit and for one stretch of time. */
export function checkHeaderUnits(snapshot: Snapshot, { origin }: Found): void {
  const before = ({ sheet, row, column, rows }: Area): Cell =>
    rows > 1 ? { sheet, row: row - 1, column } : { sheet, row, column: column - 1 };
  const cells = [origin.supply, origin.demand].flatMap((area) => (area ? before(area) : []));
  const headers = cells
    .map((cell) => ({ cell, text: tidy(String(valueAt(snapshot, cell) ?? "")) }))
    .filter(({ text }) => says(text, "supply", "demand"));
  readingAt(origin, () =>
    (["goods", "span"] as const).forEach((respect) => checkAlike(headers, (units) => units[respect])),
  );
}
