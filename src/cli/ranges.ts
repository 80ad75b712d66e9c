import { type Fact, isCell, type Link } from "../network";
import type { Offer, Origin, Solvable } from "../recognize";
import { addressOf, type Area, prefixOf, sameSheet, type Sheet, sheetNamed } from "../workbook";

const RANGES = ["costs", "from", "to", "places", "supply", "demand", "capacities", "minimums"] as const;

type RangeName = (typeof RANGES)[number];

function areasOf(origin: Origin, name: RangeName): Area[] {
  return [origin[name] ?? []].flat();
}

/** The addresses that were read, by the names of their options. */
export function rangesOf(origin: Origin): [name: RangeName, address: string][] {
  if (origin.joined) return [];
  return RANGES.flatMap((name) => {
    const addresses = areasOf(origin, name).map((area) => addressOf(area));
    return addresses.length > 0 ? [[name, addresses.join(",")]] : [];
  });
}

/** The options that choose an offer, as they would be typed. */
export function flagsOf({ choices: { sense, ...choices } }: Offer): string[] {
  const flags = Object.entries(choices).flatMap(([name, value]) =>
    value === true ? [`--${name}`] : value ? [`--${name} "${value}"`] : [],
  );
  return sense ? [...flags, sense === "max" ? "--maximize" : "--minimize"] : flags;
}

/** The sheets that a problem stands on, and those that its formulas reach into. */
export function sheetsOf(found: Solvable, sheets: Sheet[]): Sheet[] {
  if (found.status === "model")
    return sheets.filter(({ name }) => name === found.sheet || sheetNamed(found.formulas, name)?.values.length);
  const { origin, links, problem } = found;
  const facts = [problem.places, problem.routes, problem.bounds ?? {}].flatMap((some) =>
    Object.values<Fact | undefined>({ ...some }),
  );
  const ofFacts = facts.flatMap((fact) => [...(fact?.values() ?? [])]).map((column) => column.links);
  const areas = [...RANGES.flatMap((name) => areasOf(origin, name)), ...(origin.joined ?? [])];
  const named = new Set<string>();
  const formulas: string[] = [];
  for (const some of [areas, ...Object.values({ ...links, checksums: undefined }), ...ofFacts])
    for (const link of (Array.isArray(some) ? some : [some]) as Link[])
      if (isCell(link)) named.add(link.sheet);
      else if (typeof link === "string") formulas.push(link);
  return sheets.filter(({ name }) => {
    const prefix = prefixOf(name);
    return [...named].some((sheet) => sameSheet(sheet, name)) || formulas.some((formula) => formula.includes(prefix));
  });
}
