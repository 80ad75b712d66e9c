import { sameSheet } from "../workbook";

export const LONGEST_SHEET_NAME = 31;

/** The nearest name that Excel allows a sheet. */
export function allowedSheetName(name: string): string {
  const plain = name.replace(/[[\]:*?/\\\p{Cc}]/gu, "_").slice(0, LONGEST_SHEET_NAME);
  return plain.replace(/^'+|'+$|\p{Cs}$|^history$/giu, "") || "Sheet1";
}

/** Names that Excel allows in one workbook. The later of two that clash gets a number. */
export function distinctSheetNames(wanted: string[]): string[] {
  const names: string[] = [];
  for (const name of wanted.map(allowedSheetName)) {
    let free = name;
    for (let k = 2; names.some((taken) => sameSheet(taken, free)); k++)
      free = `${name.slice(0, LONGEST_SHEET_NAME - ` ${k}`.length)} ${k}`;
    names.push(free);
  }
  return names;
}
