// A model as Solver's dialog has it, and the hidden names in which Solver keeps one.
import { parseArea, referenceTo, sameSheet } from "./address";
import type { HiddenName } from "./layout";
import type { Snapshot } from "./snapshot";

/** In the order of Solver's codes, which start at 1. The last three have no right side. */
export const SIGNS = ["<=", "=", ">=", "int", "bin", "dif"] as const;
export type Sign = (typeof SIGNS)[number];
export const GOALS = ["max", "min", "valueOf"] as const;

/** A side is a range or the name of one. The right one may also be a number or a formula, in English. */
export interface ConstraintSpec {
  left: string;
  sign: Sign;
  right?: string;
  isOff?: boolean;
}

/** An address without a sheet is on the model's own. */
export interface ModelSpec {
  objective?: string;
  goal: (typeof GOALS)[number];
  /** Of Value Of. */
  target?: number;
  changing: string[];
  constraints: ConstraintSpec[];
  nonNegative: boolean;
}

export const NO_MODEL: ModelSpec = { goal: "min", changing: [], constraints: [], nonNegative: true };

/** Solver has no way to switch a constraint off, so those stand under names of our own. */
export const PREFIXES = { on: "solver_", off: "TransportSolver_off_" };
/** Simplex LP, as Excel 2010 and later store it. */
export const NEW_MODEL_OPTIONS: HiddenName[] = [
  { name: "solver_eng", refersTo: 2 },
  { name: "solver_ver", refersTo: 3 },
];

const WORDS: Partial<Record<Sign, string>> = { int: "integer", bin: "binary", dif: "AllDifferent" };
const OF_SPEC = /^(solver_|TransportSolver_off_)(adj|opt|typ|val|neg|num|(lhs|rel|rhs)\d+)$/i;
const ADDRESS =
  /"[^"]*"|(?:'(?:[^']|'')+'!|[\p{L}\p{N}_.]+!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\p{L}\d(])|[\p{L}\d_.]+/giu;

export function hasRightSide(sign: Sign): boolean {
  return !(sign in WORDS);
}

export function isNameOfSpec(name: string): boolean {
  return OF_SPEC.test(name);
}

/** In a name, an address without $ signs would move with the active cell. */
function meaningOf(text: string, sheet: string): HiddenName["refersTo"] {
  const plain = text.trim().replace(/^=/, "");
  const area = parseArea(plain, sheet);
  if (plain !== "" && Number.isFinite(Number(plain))) return Number(plain);
  if (area && sameSheet(area.sheet, sheet))
    return { row: area.row, column: area.column, rows: area.rows, columns: area.columns };
  const fixed = (word: string): string => {
    const own = /\d$/.test(word) && parseArea(word, sheet);
    return own ? referenceTo(own) : word;
  };
  return { formula: plain.replace(ADDRESS, fixed) };
}

export function solverNamesOf(spec: ModelSpec, sheet: string): HiddenName[] {
  const { objective, goal, target = 0, changing, constraints, nonNegative } = spec;
  const named = (prefix: string, all: Record<string, HiddenName["refersTo"] | undefined>): HiddenName[] =>
    Object.entries(all).flatMap(([suffix, refersTo]) =>
      refersTo === undefined ? [] : { name: prefix + suffix, refersTo },
    );
  const listed = (prefix: string, some: ConstraintSpec[]): HiddenName[] =>
    some.flatMap(({ left, sign, right = "" }, k) =>
      named(prefix, {
        [`lhs${k + 1}`]: meaningOf(left, sheet),
        [`rel${k + 1}`]: SIGNS.indexOf(sign) + 1,
        [`rhs${k + 1}`]: WORDS[sign] ?? meaningOf(right, sheet),
      }),
    );
  const [on, off] = [false, true].map((wanted) => constraints.filter(({ isOff = false }) => isOff === wanted));
  return [
    ...named(PREFIXES.on, {
      adj: changing.length > 0 ? meaningOf(changing.join(","), sheet) : undefined,
      opt: objective ? meaningOf(objective, sheet) : undefined,
      typ: GOALS.indexOf(goal) + 1,
      val: target,
      neg: nonNegative ? 1 : 2,
      num: on.length,
    }),
    ...listed(PREFIXES.on, on),
    ...listed(PREFIXES.off, off),
  ];
}

/** In English, without its "=". */
export function formulaOfName({ refersTo }: HiddenName, sheet: string): string {
  if (typeof refersTo === "object")
    return "formula" in refersTo ? refersTo.formula : referenceTo({ ...refersTo, sheet });
  return typeof refersTo === "string" ? `"${refersTo.replace(/"/g, '""')}"` : String(refersTo);
}

/** The workbook as if this model were saved on that sheet. */
export function withSpec(snapshot: Snapshot, sheet: string, spec: ModelSpec): Snapshot {
  const others = snapshot.names.filter((one) => !(isNameOfSpec(one.name) && sameSheet(one.sheet ?? "", sheet)));
  const own = solverNamesOf(spec, sheet).map((one) => ({
    name: one.name,
    sheet,
    formula: `=${formulaOfName(one, sheet)}`,
  }));
  return { ...snapshot, names: [...own, ...others] };
}

/** Splits ranges at the commas or semicolons that stand outside quotes and brackets. */
export function rangesIn(text: string): string[] {
  return (text.match(/(?:'[^']*'|\([^()]*\)|[^,;])+/g) ?? []).flatMap((range) => range.trim() || []);
}

/** What is saved on a sheet, even while it still lacks its changing cells. */
export function specOn({ names }: Pick<Snapshot, "names">, sheet: string): ModelSpec | undefined {
  const own = names.filter((one) => isNameOfSpec(one.name) && sameSheet(one.sheet ?? "", sheet));
  if (own.length === 0) return undefined;
  const formulas = new Map(own.map(({ name, formula }) => [name.toLowerCase(), formula.slice(1)] as const).reverse());
  const shortened = (word: string): string => {
    const area = word.includes("!") && parseArea(word, sheet);
    return area && sameSheet(area.sheet, sheet) ? word.slice(word.lastIndexOf("!") + 1).replaceAll("$", "") : word;
  };
  const textOf = (suffix: string, prefix = PREFIXES.on): string | undefined =>
    formulas.get(prefix.toLowerCase() + suffix)?.replace(ADDRESS, shortened);
  const listed = (prefix: string, count: number): ConstraintSpec[] =>
    Array.from({ length: Math.min(count, own.length) }, (_, k) => {
      const sign = SIGNS[Number(textOf(`rel${k + 1}`, prefix)) - 1] ?? "<=";
      const [left, right] = ["lhs", "rhs"].map((side) => textOf(`${side}${k + 1}`, prefix) ?? "#REF!");
      return { left, sign, ...(hasRightSide(sign) && { right }), ...(prefix === PREFIXES.off && { isOff: true }) };
    });
  const goal = GOALS[Number(textOf("typ")) - 1] ?? "min";
  const switchedOff = [...formulas.keys()].filter((name) => name.startsWith(`${PREFIXES.off.toLowerCase()}rel`));
  return {
    objective: textOf("opt"),
    goal,
    ...(goal === "valueOf" && { target: Number(textOf("val")?.replace(",", ".") ?? 0) }),
    changing: rangesIn(textOf("adj") ?? ""),
    constraints: [...listed(PREFIXES.on, Number(textOf("num") ?? 0)), ...listed(PREFIXES.off, switchedOff.length)],
    nonNegative: /^(1|true)$/i.test(textOf("neg") ?? "1"),
  };
}

/** "E5:E8 <= G5:G8" or "B2:D2 int". */
export function constraintIn(text: string): ConstraintSpec | undefined {
  const typed = text.replace(/≤|=</, "<=").replace(/≥|=>/, ">=").trim();
  const [, cells, word] = /^(.+?)[\s=]+(int|bin|dif|alldif)[a-z]*$/i.exec(typed) ?? [];
  if (word) return { left: cells, sign: word.toLowerCase().slice(-3) as Sign };
  const [, left, sign, right] = /^((?:'[^']*'|[^<>=])+?)\s*(<=|>=|=)\s*([^<>=].*)$/.exec(typed) ?? [];
  // "1,000" may be one or a thousand.
  return sign && !/^[-\d.]+,[\d.,]+$/.test(right) ? { left, sign: sign as Sign, right } : undefined;
}

export function constraintText({ left, sign, right }: ConstraintSpec): string {
  return [left, sign, right ?? []].flat().join(" ");
}

/** Opening Solver's dialog leaves a few names behind, which make no model. */
export function isBegun(spec: ModelSpec | undefined): spec is ModelSpec {
  return Boolean(spec && (spec.objective || spec.changing.length + spec.constraints.length > 0));
}
