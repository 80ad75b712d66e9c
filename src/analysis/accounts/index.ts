// Accounts for every number in a workbook, once a problem has been read from it. It knows the readers only by what they
// link to, and shares nothing with them but the lexicon.
import { closest, distance } from "fastest-levenshtein";
import { formOf, type Found, type Meaning, says, type Unused } from "../../recognize";
import {
  type Area,
  boundsOf,
  intersection,
  isResultSheet,
  type Sheet,
  type Snapshot,
  tidy,
  unitNamed,
} from "../../workbook";
import { cellsUsedBy } from "./cells";
import { type Run, runsOn } from "./runs";

/** An unused thing that may belong to the problem is asked about before any total. Any other is only listed. */
export interface Leftover extends Unused {
  isAsked: boolean;
}

type Verdict = "explained" | "listed" | "asked";

const MOST_NAMES = 1000;
const LIMITS: Meaning[] = ["capacity", "minimum", "restriction"];
const FIGURES: Meaning[] = ["cost", "fixed", "supply", "demand", "holding", "shortage", "truck", "usage", "surcharge"];
const WORKING: Meaning[] = ["total", "objective", "average", "plan", "today", "potential", "penalty", "dummy"];
const COORDINATES: Meaning[] = ["latitude", "longitude", "x", "y"];
const DESCRIPTIVE: Meaning[] = [
  "description",
  "distance",
  "time",
  "gain",
  "period",
  "volume",
  "measure",
  "place",
  "from",
  "to",
  "area",
];
const JOINING = /^(per|of|in|the|por|de|del|do|da|em|en|за|на|в|\p{L})$/iu;

/** A word that is not known is a reason to ask, however familiar the others are. */
function onlyDescribes(label: string): boolean {
  const words = label.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/\p{L}[\p{L}\d]*/gu) ?? [];
  const isKnown = (word: string): boolean =>
    JOINING.test(word) || says(word, ...DESCRIPTIVE) || unitNamed(word) !== undefined;
  return says(label, "description", "distance", "time", "gain", "period") && words.every(isKnown);
}

class Accountant {
  private readonly names: Set<string>;
  private readonly isTable: boolean;

  constructor(private readonly found: Found) {
    const { names, products = [], periods = [], modes = [], details } = found;
    const words = [...(details?.values() ?? [])].flatMap((entries) => [...new Set(entries.values())]);
    const all = [...names, ...products, ...periods, ...new Set(modes), ...words].filter(Boolean);
    this.names = new Set(all.map((name) => tidy(String(name)).toLowerCase()));
    this.isTable = formOf(found.origin) === "table";
  }

  private isName(label: string): boolean {
    return this.names.has(label.toLowerCase());
  }

  /** A list of one or two places is lost whole if they are misspelt. */
  private isMisspelt(label: string): boolean {
    const text = label.toLowerCase();
    return (
      this.names.size < MOST_NAMES &&
      text.length > 3 &&
      distance(text, closest(text, [...this.names])) <= text.length / 4
    );
  }

  /** By its header if that is its own, and else by the words beside its first row. */
  labelOf({ header, title, labels, area }: Run): string {
    const beside =
      labels[0].find((label) => says(label, "total")) ?? labels[0].find((label) => /\p{L}/u.test(label)) ?? "";
    if (this.isName(header)) return title;
    if (this.isName(beside) && area.rows > 1) return header;
    return (this.isName(beside) || area.rows > 1 ? header : "") || beside || header;
  }

  verdictOn(run: Run, isUsedSheet: boolean): Verdict {
    const { area, header, title, numbers, labels, isBeside, isBelow } = run;
    const label = this.labelOf(run);
    if (run.isSum && !labels[0].some(Boolean)) return "explained";
    if (says(label, "incidental")) return "listed";
    const isLimit = says(label, ...LIMITS);
    // Numbers beside it may equal a place's number by chance.
    const hasName = (row: string[]): boolean =>
      row.some(
        (one, k) =>
          (k === 0 || /\p{L}/u.test(one)) &&
          (this.isName(one) || (area.rows < 3 && !this.isTable && /^\D+$/.test(one) && this.isMisspelt(one))),
      );
    const isKeyed = 2 * labels.filter(hasName).length > labels.length;
    const isSmall = area.rows === 1 || (isBeside && this.isTable);
    if (numbers.every((number) => !number || this.isName(String(number))) && !says(label, ...LIMITS, ...FIGURES))
      return "explained";
    if (
      says(label, "document", "code", "address") ||
      /^[#№]$/.test(label) ||
      (says(label, ...COORDINATES) && this.found.coordinates)
    )
      return "explained";
    if (
      area.rows > (header || Number(numbers[0]) > 1 ? 2 : 1) &&
      !says(label, ...LIMITS, ...FIGURES) &&
      numbers.every((number, k) => number === Number(numbers[0]) + k)
    )
      return header ? "listed" : "explained";
    if (!isLimit && says(label, ...WORKING))
      return isSmall || (isBelow && !header) || says(label, "plan", "today") ? "explained" : "listed";
    // Today's plan is read for the saving.
    if (says(title, "today") || says(area.sheet, "today"))
      return says(`${title} ${area.sheet} ${label}`, "cost", "supply", "demand") ? "listed" : "explained";
    if (says(title, "plan")) return "listed";
    if (says(area.sheet, "settings") && !isKeyed)
      return labels.some(([beside = ""]) => !onlyDescribes(beside)) ? "asked" : "listed";
    if (isBelow && !header && labels[0].length > 0 && area.sheet !== this.found.origin.costs.sheet) return "asked";
    // The rest of a table's own sheet is mostly a student's working, and its reader has asked about what adjoins it.
    if (this.isTable)
      return !isUsedSheet && isKeyed && !this.isName(header) && (isLimit || says(label, "cost", "fixed"))
        ? "asked"
        : "listed";
    if (isBelow && !header) return isKeyed || isBeside ? "asked" : "listed";
    if (!isBeside && !isKeyed) return isUsedSheet && (isLimit || says(label, ...FIGURES)) ? "asked" : "listed";
    // With periods, a time on the road would put an arrival in a later one.
    const isDelay = this.found.problem.count.periods > 1 && says(label, "time");
    return !isLimit && !isDelay && onlyDescribes(label) ? "listed" : "asked";
  }

  /** Neighbouring runs under one label are one thing, and so is all that is listed of a sheet that is not used. */
  leftoversOn(sheet: Sheet, runs: Run[], isUsedSheet: boolean): Leftover[] {
    const leftovers: Leftover[] = [];
    for (const run of runs) {
      const verdict = this.verdictOn(run, isUsedSheet);
      if (verdict === "explained") continue;
      const isAsked = verdict === "asked";
      const isWhole = !isUsedSheet && (!isAsked || says(sheet.name, "settings"));
      const isBlock = !isAsked && !run.isBeside && run.area.rows > 1;
      const own = isBlock ? run.title || this.labelOf(run) : this.labelOf(run);
      const isLone = runs.length === 1 && run.area.rows === 1 && own !== "";
      const label = isWhole && !isLone ? sheet.name : this.isName(own) && !isAsked ? "" : own;
      const same = leftovers.find(
        (one) =>
          one.isAsked === isAsked &&
          (isWhole || (adjoins(one.area, run.area) && (one.label === label || (!isAsked && !run.isBeside)))),
      );
      if (same) same.area = boundsOf([same.area, run.area]);
      else leftovers.push({ area: run.area, label, isAsked });
    }
    return leftovers;
  }
}

function adjoins(a: Area, b: Area): boolean {
  return intersection({ ...a, column: a.column - 1, rows: a.rows + 1, columns: a.columns + 2 }, b) !== undefined;
}

/** All the numbers that are neither used, nor worked out, nor names. `alsoUsed` are ranges that the user has named. */
export function leftoversOf(snapshot: Snapshot, found: Found, alsoUsed: Area[]): Leftover[] {
  const used = cellsUsedBy(snapshot, found);
  for (const area of alsoUsed) used.add(area);
  const sheets = snapshot.sheets.filter((sheet) => !isResultSheet(snapshot, sheet));
  const search = (): Run[][] => sheets.map((sheet) => runsOn(sheet, used.on(sheet)));
  let runs = search();
  // Following formulas takes time, and most workbooks leave nothing over.
  if (runs.some((some) => some.length > 0) && sheets.some(({ formulas }) => formulas.length > 0)) {
    used.addPrecedents();
    runs = search();
  }
  const accountant = runs.some((some) => some.length > 0) ? new Accountant(found) : undefined;
  const unread = (snapshot.unread ?? []).map((area) => ({ area, label: area.sheet, isAsked: false }));
  return [
    ...sheets.flatMap((sheet, k) => accountant?.leftoversOn(sheet, runs[k], used.on(sheet).length > 0) ?? []),
    ...unread,
  ];
}
