/** Our workbook settings, each a list. docs/developers/stored-data.md has the format. */
import { type Area, type CellError, type Choices, type Digest, isScenario, type Scenario } from "../workbook";
import { loadSheets, mark, readTabs } from "./marks";
import { request } from "./request";
import type { Tab } from "./tabs";

/** Earlier versions lack some optional fields, and version 1 knows every sheet by Excel's id. */
const VERSION = 3;
/** The choices that are not text. */
const TYPES: Record<string, string> = {
  assignment: "boolean",
  sensitivity: "boolean",
  roles: "object",
  mapping: "object",
  model: "object",
  singleSource: "boolean",
  quickest: "boolean",
  bothWays: "boolean",
  limits: "object",
  open: "number",
  rate: "number",
  roadFactor: "number",
  estimate: "boolean",
  newSites: "number",
  newCapacity: "number",
};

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
  /** The name that we gave its own sheet. */
  name?: string;
  look?: StoredLook;
  /** The comments, shapes and the like that were on it from the start. */
  additions?: string[];
  /** Of a network's plan, and of the last before it that was another. */
  digests?: Digest[];
}

/** Rows that are cut into tiles alike. */
export type Band = [rows: number, ...widths: number[]];

export interface StoredLook {
  bands: Band[];
  fingerprint: number;
}

/** What a cell without a formula holds. A blank is "". */
export type Constant = string | number | boolean | CellError;

/** A row or a column of a block, with hashes of the text beside it and of all the constants there. None is 0. */
export type Line = [offset: number, texts: number, constants: number];

export interface Anchor {
  /** A hidden name, which Excel moves with the block. */
  name: string;
  area: Omit<Area, "sheet">;
  lines: { row: Line[]; column: Line[] };
}

/** A block of the cells that a plan was put in. */
export interface StoredCells {
  sourceId: string;
  sheetId: string;
  cells: [row: number, column: number, held: Constant, amount: number][];
  anchor?: Anchor;
}

interface Entries {
  cells: StoredCells;
  choices: StoredChoices;
  results: StoredResult;
  scenarios: Scenario;
}

interface Contents<List extends keyof Entries> {
  version: number;
  entries: Entries[List][];
}

const isSound: { [List in keyof Entries]: (entry: Partial<Entries[List]>) => boolean } = {
  cells: ({ cells, anchor }) =>
    (!anchor || (isArea(anchor.area) && areLists([...anchor.lines.row, ...anchor.lines.column]))) &&
    !!cells?.every(
      ([row, column, held, amount]) => [row, column].every(isIndex) && held !== null && Number.isFinite(amount),
    ),
  choices: ({ choices }) =>
    !!choices && Object.entries(choices).every(([field, choice]) => typeof choice === (TYPES[field] ?? "string")),
  results: ({ area, look }) => !!area && isArea(area) && (!look || areLists(look.bands)),
  scenarios: (scenario) => isScenario(scenario as Scenario),
};

function isIndex(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

function isArea({ row, column, rows, columns }: Omit<Area, "sheet">): boolean {
  return [row, column, rows - 1, columns - 1].every(isIndex);
}

function areLists(lists: number[][]): boolean {
  return lists.every((list) => list.every(isIndex));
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

  /** Absent when there is none, or it is not understood. */
  get version(): number | undefined {
    return this.setting.isNullObject ? undefined : this.parse([])?.version;
  }

  get isUnderstood(): boolean {
    return this.parse([]) !== undefined;
  }

  entriesFor(tabs: Tab[]): Entries[List][] {
    return this.parse(tabs)?.entries ?? [];
  }

  /** Marks the sheets that the entries name. Excel on the web takes only one setting in a trip. */
  async save(entries: Entries[List][], tabs: Tab[]): Promise<void> {
    if (!this.isUnderstood || (this.setting.isNullObject && entries.length === 0)) return;
    const plain = JSON.stringify({ version: VERSION, entries });
    await mark(tabs.filter(({ id, firstId }) => id === firstId && spellingsOf(id).some((one) => plain.includes(one))));
    const text = withMarks(plain, tabs);
    if (this.setting.isNullObject || this.setting.value !== text)
      await request((workbook) => workbook.settings.add(this.key, text));
  }

  private parse(tabs: Tab[]): Contents<List> | undefined {
    if (this.setting.isNullObject) return { version: VERSION, entries: [] };
    try {
      const contents = JSON.parse(withMarks(this.setting.value, tabs)) as Contents<List>;
      return [1, 2, VERSION].includes(contents.version) && contents.entries.every(isSound[this.list])
        ? contents
        : undefined;
    } catch {
      return undefined;
    }
  }
}

/** As a field of its own, and inside an address. */
function spellingsOf(id: string): string[] {
  return [`"${id}"`, `[${id}]`];
}

/** Brings up to date what was stored of a sheet before it had its mark. */
function withMarks(text: string, tabs: Tab[]): string {
  for (const { id, firstId } of tabs.filter((tab) => tab.id !== tab.firstId))
    spellingsOf(firstId).forEach((spelling, kind) => (text = text.split(spelling).join(spellingsOf(id)[kind])));
  return text;
}

/** A list, with the sheets that it speaks of. */
export async function loadStore<List extends keyof Entries>(
  list: List,
): Promise<{ tabs: Tab[]; stored: Stored<List> }> {
  const [sheets, stored] = await request((workbook) => [loadSheets(workbook), new Stored(workbook, list)] as const);
  return { tabs: await readTabs(sheets), stored };
}
