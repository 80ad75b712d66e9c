import { loadSheets } from "./marks";
import { request, supports } from "./request";
import type { Tab } from "./tabs";

/** Another sheet became active, the selection moved, cells changed, or the sheets' names may have. */
export type WorkbookEvent = "sheet" | "selection" | "cells" | "names";

type Source = (workbook: Excel.Workbook) => OfficeExtension.EventHandlers<unknown>;

const RETRY_MS = 1000;
const POLL_MS = 1000;

/** The sheets by Excel's own ids, which tell a renamed sheet from one look to the next. */
export async function listSheets(): Promise<Tab[]> {
  const { items } = await request(loadSheets);
  return [...items].map(({ id, name }) => ({ id, firstId: id, name }));
}

/** Tells the listener what the user does, and on which sheet cells change, until the returned function is called. */
export function watchWorkbook(listener: (event: WorkbookEvent, sheetId?: string) => void): () => void {
  const subscriptions = new Map<string, OfficeExtension.EventHandlerResult<unknown>>();
  let stopped = false;
  let pending = Promise.resolve();
  let poll: ReturnType<typeof setTimeout> | undefined;

  const tell =
    (event: WorkbookEvent) =>
    async (details: unknown): Promise<void> => {
      if (stopped) return;
      if (event === "sheet" && !supports("1.9")) catchUp();
      listener(event, (details as { worksheetId?: string }).worksheetId);
    };

  async function subscribe(name: string, event: WorkbookEvent, source: Source): Promise<void> {
    if (stopped || subscriptions.has(name)) return;
    const context = new Excel.RequestContext();
    const subscription = source(context.workbook).add(tell(event));
    try {
      await context.sync();
      subscriptions.set(name, subscription);
    } catch (error) {
      await unsubscribe(subscription);
      throw error;
    }
  }

  async function subscribeToAll(): Promise<void> {
    await subscribe("sheet", "sheet", ({ worksheets }) => worksheets.onActivated);
    await subscribe("selection", "selection", (workbook) => workbook.onSelectionChanged);
    if (supports("1.9")) {
      await subscribe("cells", "cells", ({ worksheets }) => worksheets.onChanged);
      if (supports("1.17")) await subscribe("names", "names", ({ worksheets }) => worksheets.onNameChanged);
      return;
    }
    // Older versions report changes sheet by sheet, so each sheet is watched from when it is first active.
    const { id } = await request(({ worksheets }) => worksheets.getActiveWorksheet().load("id"));
    await subscribe(id, "cells", ({ worksheets }) => worksheets.getItem(id).onChanged);
  }

  // Excel refuses subscriptions while a cell is being edited, so a refusal is tried again.
  function catchUp(): void {
    if (!stopped) pending = pending.then(subscribeToAll).catch(() => void setTimeout(catchUp, RETRY_MS));
  }

  // Older versions raise no event for a rename, so they are asked.
  async function pollNames(before?: string): Promise<void> {
    const names = await listSheets().then(JSON.stringify, () => before);
    if (stopped) return;
    if (before !== undefined && names !== before) listener("names");
    poll = setTimeout(pollNames, POLL_MS, names);
  }

  catchUp();
  if (!supports("1.17")) void pollNames();
  return () => {
    stopped = true;
    clearTimeout(poll);
    void pending.then(async () => {
      for (const subscription of subscriptions.values()) await unsubscribe(subscription);
    });
  };
}

async function unsubscribe(subscription: OfficeExtension.EventHandlerResult<unknown>): Promise<void> {
  subscription.remove();
  // A handler that Excel will not let go of is harmless: it finds the watch stopped.
  await subscription.context.sync().catch(() => undefined);
}
