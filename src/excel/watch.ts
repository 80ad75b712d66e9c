import { request, supports } from "./request";

/** Another sheet became active, the selection moved, or cells changed. */
export type WorkbookEvent = "sheet" | "selection" | "cells";

type Source = (workbook: Excel.Workbook) => OfficeExtension.EventHandlers<unknown>;

const RETRY_MS = 1000;

/** Tells the listener what the user does, until the returned function is called. */
export function watchWorkbook(listener: (event: WorkbookEvent) => void): () => void {
  const subscriptions = new Map<string, OfficeExtension.EventHandlerResult<unknown>>();
  let stopped = false;
  let pending = Promise.resolve();

  const tell = (event: WorkbookEvent) => async (): Promise<void> => {
    if (stopped) return;
    if (event === "sheet" && !supports("1.9")) catchUp();
    listener(event);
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
    if (supports("1.9")) return subscribe("cells", "cells", ({ worksheets }) => worksheets.onChanged);
    // Older versions report changes sheet by sheet, so each sheet is watched from when it is first active.
    const { id } = await request(({ worksheets }) => worksheets.getActiveWorksheet().load("id"));
    await subscribe(id, "cells", ({ worksheets }) => worksheets.getItem(id).onChanged);
  }

  // Excel refuses subscriptions while a cell is being edited, so a refusal is tried again.
  function catchUp(): void {
    if (!stopped) pending = pending.then(subscribeToAll).catch(() => void setTimeout(catchUp, RETRY_MS));
  }

  catchUp();
  return () => {
    stopped = true;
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
