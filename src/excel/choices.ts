import type { Choices } from "../workbook";
import { loadStore, type Stored } from "./stored";
import { type Tab, tabNamed, withIds, withName } from "./tabs";

/** What the user last chose on a sheet. `readWorkbook` gives the same without a trip of its own. */
export async function loadChoices(sheet: string): Promise<Choices> {
  const { tabs, stored } = await loadStore("choices");
  return choicesFor(sheet, stored, tabs);
}

/** Remembers choices in the workbook. */
export async function saveChoices(sheet: string, choices: Choices): Promise<void> {
  const { tabs, stored } = await loadStore("choices");
  await keepChoices(sheet, choices, stored, tabs);
}

export function choicesFor(sheet: string, stored: Stored<"choices">, tabs: Tab[]): Choices {
  const { id } = tabNamed(tabs, sheet);
  const choices = stored.entriesFor(tabs).find(({ sheetId }) => sheetId === id)?.choices ?? {};
  return rewritten(choices, (choice) => withName(choice, tabs));
}

export function keepChoices(sheet: string, choices: Choices, stored: Stored<"choices">, tabs: Tab[]): Promise<void> {
  const { id } = tabNamed(tabs, sheet);
  const others = stored
    .entriesFor(tabs)
    .filter(({ sheetId }) => sheetId !== id && tabs.some((tab) => tab.id === sheetId));
  const own = rewritten(choices, (choice) => withIds(choice, tabs));
  return stored.save(Object.keys(own).length > 0 ? [...others, { sheetId: id, choices: own }] : others, tabs);
}

function rewritten(choices: Choices, rewrite: (choice: string) => string | undefined): Choices {
  // A role may be kept under the address of its header.
  const roles = Object.entries(choices.roles ?? {}).map(([column, role]) => [rewrite(column), role]);
  const pairs = Object.entries(choices).map(([field, choice]) => [
    field,
    field === "roles"
      ? Object.fromEntries(roles.filter(([column]) => column))
      : typeof choice === "string"
        ? rewrite(choice)
        : choice,
  ]);
  return Object.fromEntries(pairs.filter(([, choice]) => choice));
}
