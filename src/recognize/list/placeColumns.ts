// Which lines of a list of places hold its amounts, and what the others are.
import type { ColumnRole, Value } from "../../workbook";
import { says } from "../words";
import { numbersOrders, type Profile, roleOf, type Verdict } from "./roles";
import { mayBeStatus } from "./status";

export type AmountKind = "supply" | "demand";

/** What a header says that amounts are. "either" is one such as Supply/Demand. */
export type Heading = AmountKind | "either";

export interface PlaceColumn extends Verdict {
  /** Present for a line of amounts. */
  amounts?: { side?: Heading; isCapacity: boolean };
}

const MOST_KINDS = 6;
const AMOUNT_ROLES: (ColumnRole | undefined)[] = ["supply", "demand", "capacity"];

function isHeadedAsAmounts(profile: Profile): boolean {
  const { role = "supply" } = roleOf(profile) ?? {};
  if (profile.chosen) return AMOUNT_ROLES.includes(role);
  return (
    !profile.isText && sideOfHeader(profile.header) !== undefined && (AMOUNT_ROLES.includes(role) || role === "plan")
  );
}

function isBare(profile: Profile): boolean {
  return !profile.isText && !profile.chosen && (roleOf(profile)?.role ?? "plan") === "plan";
}

function amountsColumn({ chosen, header }: Profile, overNames: string | undefined): PlaceColumn {
  const side = chosen ? (chosen === "demand" ? chosen : "supply") : (sideOfHeader(header) ?? sideOfHeader(overNames));
  return {
    role: side === "demand" ? side : "supply",
    rule: chosen ? "chosenRole" : side ? "headerWords" : "onlyNumbers",
    amounts: { side, isCapacity: chosen ? chosen === "capacity" : says(header, "capacity") },
  };
}

function otherColumn(profile: Profile, places: (number | undefined)[]): Verdict {
  const { header, values } = profile;
  const isNumbering = values.every((value, index) => value === Number(values[0]) + index || value === 0);
  // Figures under a header that we do not know may well be a cost of opening the place.
  const isUnknown =
    header !== undefined && !isNumbering && !says(header, "total", "potential", "penalty", "dummy", "place");
  const { role = "unused", rule = isUnknown ? "mayMatter" : "describes" } = roleOf(profile) ?? {};
  if (rule === "words") return { role: "unused", rule: sortsLines(places, profile.entries) ? "dividesRows" : rule };
  if (role === "unused" || role === "status") return { role, rule };
  // A role that only a route's column can have is asked about, even when the user gave it.
  return { role: "unused", rule: role === "cost" || role === "minimum" || profile.chosen ? "mayMatter" : "describes" };
}

/** `places` has the place of each line of the list, and `overNames` is the header of their names. */
export function placeColumnsOf(
  profiles: Profile[],
  places: (number | undefined)[],
  overNames: string | undefined,
): PlaceColumn[] {
  const figures = profiles.filter((profile) => !numbersOrders(profile, profiles));
  const headed = figures.filter(isHeadedAsAmounts);
  const bare = figures.filter(isBare);
  const amounts = headed.length > 0 ? headed : bare.length === 1 ? bare : [];
  const kinds = profiles.find(
    ({ header, isText, values }) =>
      amounts.length === 1 &&
      isText &&
      !mayBeStatus(header, values) &&
      new Set(values).size <= MOST_KINDS &&
      values.some(sideOfKind),
  );
  return profiles.map((profile) => {
    if (!figures.includes(profile)) return { role: "unused", rule: "numbering" };
    if (amounts.includes(profile)) return amountsColumn(profile, overNames);
    return profile === kinds ? { role: "unused", rule: "givesKinds" } : otherColumn(profile, places);
  });
}

/** Whether the words differ within a place and recur across places, as months do and order numbers do not. */
export function sortsLines(places: unknown[], words: Value[]): boolean {
  const pairs = new Set(words.map((word, index) => `${places[index]} ${word}`));
  return pairs.size > new Set(places).size && pairs.size > new Set(words).size;
}

export function sideOfHeader(header: string | undefined): Heading | undefined {
  const supply = says(header, "supply", "capacity");
  const demand = says(header, "demand");
  if (supply !== demand) return supply ? "supply" : "demand";
  return supply || /\bnet\b|balance|баланс|\brhs\b/i.test(header ?? "") ? "either" : undefined;
}

export function sideOfKind(kind: Value): AmountKind | undefined {
  const sends = says(kind, "supply", "from");
  const receives = says(kind, "demand", "to");
  return sends === receives ? undefined : sends ? "supply" : "demand";
}
