import { renameSync, rmSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Messages } from "../messages";
import type { Layout, Sheet } from "../workbook";
import { codeOf, type Destination } from "./disk";
import { type Outcome, refusal } from "./outcome";

const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lends `use` a name for a file in the folder, which is gone afterwards, even if the user presses Ctrl+C. */
async function withDraft(folder: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(folder, `.${crypto.randomUUID()}.tmp`);
  const discard = (): void => {
    for (const signal of INTERRUPTIONS) process.off(signal, stop);
    rmSync(draft, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.on(signal, stop);
  await use(draft).finally(discard);
}

/** Throws EEXIST if a file of that name has appeared in the meantime. */
function renameUnlessTaken(draft: string, out: string): void {
  writeFileSync(out, "", { flag: "wx" });
  try {
    renameSync(draft, out);
  } catch (error) {
    rmSync(out);
    throw error;
  }
}

/** A file gets its name only when it is whole, so a write that fails leaves no part of it, and the old one unharmed. */
export async function saveFile(
  pieces: Iterable<Uint8Array>,
  { out, force, option = "--out" }: Destination,
  { cli }: Messages,
): Promise<Outcome | undefined> {
  try {
    await withDraft(dirname(out), async (draft) => {
      await writeFile(draft, pieces, { flag: "wx" });
      (force ? renameSync : renameUnlessTaken)(draft, out);
    });
    return undefined;
  } catch (error) {
    const code = codeOf(error);
    const isTaken = code === "EEXIST" && !force;
    return refusal("invalid", isTaken ? cli.outExists({ file: out, option }) : cli.outFailed({ file: out, code }));
  }
}

/** Saves the values of `inputs`, and after them the report. Gives an outcome only if that fails. */
export async function saveWorkbook(
  report: Layout,
  inputs: Sheet[],
  destination: Destination,
  messages: Messages,
): Promise<Outcome | undefined> {
  const { fitsSheet, workbookPieces } = await import("../files/write/index.js");
  return fitsSheet(report)
    ? saveFile(workbookPieces([report], inputs), destination, messages)
    : refusal("invalid", messages.cli.outTooLarge({ file: destination.out }));
}
