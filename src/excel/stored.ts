/** Our two workbook settings, each a list. docs/stored-data.md has the format. */
import type { Choices } from "../recognize";
import type { Area } from "../workbook";

const VERSION = 1;

export interface StoredChoices {
  sheetId: string;
  choices: Choices;
}

export interface StoredResult {
  key: string;
  sheetId: string;
  /** The sheet that holds the input. */
  sourceId?: string;
  /** We added the sheet for this result. */
  ownSheet: boolean;
  area: Omit<Area, "sheet">;
  fingerprint: number;
}

interface Entries {
  choices: StoredChoices;
  results: StoredResult;
}

const isSound: { [List in keyof Entries]: (entry: Partial<Entries[List]>) => boolean } = {
  choices: ({ choices }) => !!choices && Object.values(choices).every((choice) => typeof choice === "string"),
  results: ({ area }) => !!area && [area.row, area.column, area.rows - 1, area.columns - 1].every(isIndex),
};

function isIndex(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

/** A list kept in the workbook. One that this version cannot understand reads as empty and is never written over. */
export class Stored<List extends keyof Entries> {
  private readonly key: string;
  private readonly setting: Excel.Setting;

  /** Asks for the list, which is there after the trip. */
  constructor(
    workbook: Excel.Workbook,
    private readonly list: List,
  ) {
    this.key = `transportSolver.${list}`;
    this.setting = workbook.settings.getItemOrNullObject(this.key).load("value");
  }

  get entries(): Entries[List][] {
    return this.parse() ?? [];
  }

  save(workbook: Excel.Workbook, entries: Entries[List][]): void {
    const text = JSON.stringify({ version: VERSION, entries });
    const unchanged = !this.setting.isNullObject && this.setting.value === text;
    if (this.parse() && !unchanged) workbook.settings.add(this.key, text);
  }

  private parse(): Entries[List][] | undefined {
    if (this.setting.isNullObject) return [];
    try {
      const { version, entries } = JSON.parse(this.setting.value) as { version: number; entries: Entries[List][] };
      return version === VERSION && entries.every(isSound[this.list]) ? entries : undefined;
    } catch {
      return undefined;
    }
  }
}
