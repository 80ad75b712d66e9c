import { sheetsThrough, type Snapshot } from "../workbook";
import { sheetsIn } from "./tabs";

// Text in double quotes is matched first, so that nothing inside it is taken for a table, a function or `Jan:Mar!`.
const WORD = /"[^"]*"|[\p{L}\p{M}\p{N}_.\\]+(?:\(|:[\p{L}\p{M}\p{N}_.]+!)?/gu;

export interface Reach {
  sheets: string[];
  /** INDIRECT makes its address from text, so it can lead to any sheet. */
  anywhere: boolean;
}

/** Where the formulas of these sheets lead, and those of their names and the workbook's. */
export function reachOf({ sheets, names, tables = [], order = [] }: Snapshot): Reach {
  const inScope = names.filter(({ sheet }) => sheet === undefined || sheets.some(({ name }) => name === sheet));
  const formulas = new Set([...sheets.flatMap((sheet) => sheet.formulas.flat()), ...inScope.map((one) => one.formula)]);
  const reached = new Set<string>();
  const words = new Set<string>();
  for (const formula of formulas) {
    const own = formula?.toLowerCase().match(WORD) ?? [];
    const through = own.flatMap((word) => (word.endsWith("!") ? word.slice(0, -1) : []));
    for (const ends of [...sheetsIn(formula ?? ""), ...through])
      for (const sheet of sheetsThrough(ends, order) ?? [ends]) reached.add(sheet);
    for (const word of own) words.add(word);
  }
  for (const { name, area } of tables) if (words.has(name.toLowerCase())) reached.add(area.sheet);
  return { sheets: [...reached], anywhere: words.has("indirect(") };
}
