// What the pane has kept in a workbook. docs/developers/stored-data.md has the format.
import * as v from "valibot";
import { type Choices, isScenario, NETWORK_OPTIONS, type Scenario, SHEET_MARK, type Snapshot } from "../workbook";
import { mappingFields, tableFields } from "./mapping";

export interface Kept {
  choices?: Choices;
  scenarios: Scenario[];
}

/** A setting is JSON text, which Excel has written as JSON once more. */
function entriesIn<Entry extends v.GenericSchema>(setting: string | undefined, entry: Entry): v.InferOutput<Entry>[] {
  const json = v.pipe(v.string(), v.parseJson());
  const contents = v.object({ version: v.picklist([1, 2, 3]), entries: v.array(entry) });
  const { success, output } = v.safeParse(v.pipe(json, json, contents), setting);
  return success ? output.entries : [];
}

const tables = v.optional(v.array(v.object({ ...tableFields, sheetId: v.optional(v.string()) })));
const chosen = v.object({
  sheetId: v.string(),
  choices: v.looseObject({ mapping: v.optional(v.object({ ...mappingFields, tables })) }),
});

/** With the mapping come the network's choices, as they were made on the first sheet that has any. */
export function keptIn(settings: Record<string, string>, { names }: Snapshot): Kept {
  const entries = entriesIn(settings["transportSolver.choices"], chosen);
  const scenarios = entriesIn(
    settings["transportSolver.scenarios"],
    v.custom<Scenario>((one) => isScenario(one as Scenario)),
  );
  const { mapping } = entries.find(({ sheetId }) => sheetId === "")?.choices ?? {};
  if (!mapping) return { scenarios };
  const sheetOf = (mark?: string): string | undefined =>
    names.find(({ name, formula }) => name === SHEET_MARK && formula === `="${mark}"`)?.sheet;
  const options = entries.map(({ choices }) =>
    NETWORK_OPTIONS.flatMap((option) => (choices[option] ? [[option, choices[option]]] : [])),
  );
  return {
    scenarios,
    choices: {
      ...Object.fromEntries(options.find(({ length }) => length > 0) ?? []),
      mapping: {
        ...mapping,
        tables: mapping.tables?.map(({ sheetId, ...table }) => ({ ...table, sheet: sheetOf(sheetId) ?? table.sheet })),
      },
    },
  };
}
