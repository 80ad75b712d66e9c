// What a header says, where one word of the lexicon is not enough to tell.
import { measuresGoods, unitNamed } from "../workbook";
import { says, saysOnly } from "./words";

export type Side = "supply" | "demand";

/** With spaces between its words, whether it is written in snake_case or in CamelCase. */
export function worded(header: string | undefined): string {
  return (header ?? "").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/_/g, " ");
}

/** Whether a header stands over places, which matters when they go by numbers. */
export function namesPlaces(header: string | undefined): boolean {
  return (
    says(header, "from", "to", "place") &&
    !says(header, "cost", "demand", "capacity", "fromQuantity", "toQuantity", "deadline") &&
    !/suppl(y|ies)/i.test(header ?? "")
  );
}

/** "Current volume" and "Факт 2024, т" do. "Current rate" does not, nor "Current" alone, which may be a rate. */
export function namesToday(header: string | undefined): boolean {
  const words = worded(header)
    .replace(/\bas[- ]is\b/gi, "now")
    .replace(/['’]s\b|\d+|\bfy/gi, " ");
  return says(words, "today") && says(header, "plan", "volume") && saysOnly(words, "today", "plan", "volume");
}

/** "either" is for one such as Supply/Demand or Net. */
export function sideOfHeader(header: string | undefined): Side | "either" | undefined {
  const supply = says(header, "supply", "capacity");
  const demand = says(header, "demand");
  if (supply !== demand) return supply ? "supply" : "demand";
  return supply || says(header, "net") ? "either" : undefined;
}

/** Beside a distance, a bare rate may be for each mile. */
export function isWholePrice(header: string): boolean {
  const isBareRate = /rate|tarif|тариф|ставк/i.test(header) && !/\bper\b|_per_|\/|[a-z]Per[A-Z]/i.test(header);
  return !isBareRate && !says(header, "total", "distance") && !/\bmi\b|hour|day/i.test(header);
}

export function isForEachUnit(header: string): boolean {
  const words = worded(header);
  const [, unit = ""] = /(?:\bper |\bpor |\/ ?|за )(\p{L}+)/iu.exec(words) ?? [];
  return /\bunit|unidad|unitari|unitár|единиц/i.test(words) || measuresGoods(unitNamed(unit) ?? "");
}

export function wordsOf(label: string): string[] {
  return worded(label)
    .split(/[\s()[\],:]+|\s-\s/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word));
}
