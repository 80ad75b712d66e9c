import { type Choices, type TableMapping, NETWORK_OPTIONS } from "../workbook";
import { loadStore, type Stored } from "./stored";
import { type Tab, tabNamed, withIds, withName } from "./tabs";

/** The mapping belongs to no one sheet. */
const WORKBOOK = "";

/** What the user last chose on a sheet. `readWorkbook` gives the same without a trip of its own. */
export async function loadChoices(sheet: string): Promise<Choices> {
  const { tabs, stored } = await loadStore("choices");
  return choicesFor(sheet, stored, tabs);
}

/** Remembers choices in the workbook. Those about a whole network go to its `other` sheets too. */
export async function saveChoices(sheet: string, choices: Choices, others: string[] = []): Promise<void> {
  const { tabs, stored } = await loadStore("choices");
  await keepChoices(sheet, choices, stored, tabs, others);
}

export function choicesFor(sheet: string, stored: Stored<"choices">, tabs: Tab[]): Choices {
  const entries = stored.entriesFor(tabs);
  const of = (id: string): Choices => entries.find(({ sheetId }) => sheetId === id)?.choices ?? {};
  const own = rewritten(of(tabNamed(tabs, sheet).id), (choice) => withName(choice, tabs));
  const { mapping } = of(WORKBOOK);
  // A sheet that was deleted may have been replaced by one of its name.
  const tables = mapping?.tables?.map(({ sheetId, ...table }: TableMapping & { sheetId?: string }) => ({
    ...table,
    sheet: tabs.find(({ id }) => id === sheetId)?.name ?? table.sheet,
  }));
  return mapping ? { ...own, mapping: { ...mapping, tables } } : own;
}

export function keepChoices(
  sheet: string,
  { mapping, ...choices }: Choices,
  stored: Stored<"choices">,
  tabs: Tab[],
  others: string[] = [],
): Promise<void> {
  const idOf = (name: string): string | undefined => tabs.find((tab) => tab.name === name)?.id;
  const entries = new Map(
    stored
      .entriesFor(tabs)
      .filter(({ sheetId }) => tabs.some(({ id }) => id === sheetId))
      .map((entry) => [entry.sheetId, entry.choices]),
  );
  const shared = Object.fromEntries([...NETWORK_OPTIONS, "sense" as const].map((option) => [option, choices[option]]));
  for (const id of others.flatMap((other) => idOf(other) ?? []))
    entries.set(
      id,
      rewritten({ ...entries.get(id), ...shared }, (choice) => choice),
    );
  entries.set(
    tabNamed(tabs, sheet).id,
    rewritten(choices, (choice) => withIds(choice, tabs)),
  );
  const tables = mapping?.tables?.map((table) => ({ ...table, sheetId: idOf(table.sheet) }));
  if (mapping) entries.set(WORKBOOK, { mapping: { ...mapping, tables } });
  const filled = [...entries].filter(([, some]) => Object.keys(some).length > 0);
  return stored.save(
    filled.map(([sheetId, some]) => ({ sheetId, choices: some })),
    tabs,
  );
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
