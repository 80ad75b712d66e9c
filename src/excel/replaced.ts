/** What the user's cells held before a plan was put in them, kept in the workbook. */
import type { Cell } from "../workbook";
import { anchor, dropAnchors, followAnchors } from "./anchors";
import { readConstants, sheetsOf } from "./constants";
import { type Constant, loadStore, type Stored, type StoredCells } from "./stored";
import { type Tab, tabNamed } from "./tabs";

export interface PlanCell extends Cell {
  amount: number;
}

export interface Replaced extends PlanCell {
  held: Constant;
}

/** `now` is absent where a cell holds no constant. */
export interface Present extends Replaced {
  now?: Constant;
}

export interface Store {
  tabs: Tab[];
  stored: Stored<"cells">;
  source: Tab;
}

/** With no name to follow, no more than this share of the cells may have been typed in. */
const MOST_RETYPED = 1 / 4;

export async function storeFor(source: string): Promise<Store> {
  const { tabs, stored } = await loadStore("cells");
  return { tabs, stored, source: tabNamed(tabs, source) };
}

export function entriesIn({ tabs, stored, source }: Store): (StoredCells & { sheet: string })[] {
  return stored.entriesFor(tabs).flatMap((entry) => {
    const sheet = entry.sourceId === source.id && tabs.find(({ id }) => id === entry.sheetId)?.name;
    return sheet ? { ...entry, sheet } : [];
  });
}

/** A cell formatted as text makes text of the amount. */
export function holdsAmount({ now, amount }: Present): boolean {
  // Excel keeps 15 digits.
  return [amount, Number(amount.toPrecision(15))].some((kept) => String(now) === String(kept));
}

/** The cells where they are now, and where those that cannot be found were when the plan was put. */
export async function findReplaced(store: Store): Promise<{ found: Present[]; lost: Cell[] }> {
  const entries = entriesIn(store);
  const follows = await followAnchors(entries.flatMap(({ sheet, anchor }) => (anchor ? { sheet, anchor } : [])));
  const blocks = entries.map(({ sheet, anchor, cells }) => {
    const follow = anchor && follows.get(anchor.name);
    const replaced = cells.map(([row, column, held, amount]): Replaced => ({ sheet, row, column, held, amount }));
    const places = replaced.map((cell) => (follow ? follow(cell) : { ...cell, known: true }));
    return { isNamed: follow !== undefined, replaced, places };
  });
  const constantAt = await readConstants(blocks.flatMap(({ places }) => places.flatMap((place) => place ?? [])));

  const [found, lost]: [Present[], Cell[]] = [[], []];
  for (const { isNamed, replaced, places } of blocks) {
    const cells = places.map((place, index) => place && { ...replaced[index], ...place, now: constantAt(place) });
    const isSure = isNamed || hasStayed(cells.flatMap((cell) => cell ?? []));
    cells.forEach((cell, index) =>
      isSure && cell && (cell.known || holdsAmount(cell)) ? found.push(cell) : lost.push(replaced[index]),
    );
  }
  return { found, lost };
}

/** Whether the amounts alone show that nothing has moved: any that differ are a few numbers typed over them. */
function hasStayed(cells: Present[]): boolean {
  const changed = cells.filter((cell) => !holdsAmount(cell));
  // Zeros prove little, since one can slide onto another.
  const [all, missed] = [cells, changed].map((some) => some.map(({ amount }) => amount).filter(Boolean));
  return (
    changed.length <= cells.length * MOST_RETYPED &&
    missed.length <= all.length / 2 &&
    changed.every(({ now }) => typeof now === "number" && !missed.includes(now))
  );
}

export async function remember(store: Store, replaced: Replaced[]): Promise<void> {
  const { tabs, stored, source } = store;
  const sheets = [...new Set([...entriesIn(store).map(({ sheet }) => sheet), ...sheetsOf(replaced)])];
  const others = stored
    .entriesFor(tabs)
    .filter(({ sourceId }) => sourceId !== source.id && tabs.some(({ id }) => id === sourceId));
  const own = (await anchor(replaced)).map(({ sheet, anchor, cells }): StoredCells => ({
    sourceId: source.id,
    sheetId: tabNamed(tabs, sheet).id,
    cells: cells.map(({ row, column, held, amount }) => [row, column, held, amount]),
    anchor,
  }));
  const entries = [...others, ...own];
  await stored.save(entries, tabs);
  // A name that stays behind does no harm, and goes the next time.
  await dropAnchors(
    sheets,
    entries.flatMap(({ anchor }) => anchor?.name ?? []),
  ).catch(() => undefined);
}
