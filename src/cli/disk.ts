import { readFile, stat } from "node:fs/promises";
import { combine, MOST_MEGABYTES, readWorkbook } from "../files";
import type { Messages } from "../messages";
import { loadFunctionsFor } from "../recognize";
import type { Snapshot } from "../workbook";
import { isOutcome, type Outcome, refusal } from "./outcome";

const ENDINGS = { "--out": ".xlsx", "--picture": ".svg", "--save-mapping": ".json" };

export interface OpenFile {
  snapshot: Snapshot;
  /** Of several files, no sheet is the active one. */
  activeSheet?: string;
  warnings: string[];
  /** What the pane has kept in it, or in the first of several that has any. */
  settings?: Record<string, string>;
}

export interface Destination {
  out: string;
  force?: boolean;
  /** The option that named it; --out unless given. */
  option?: keyof typeof ENDINGS;
}

export function codeOf(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return code;
}

/** Several files are read as the sheets of one workbook. */
export async function openFiles(
  paths: string[],
  encoding: string | undefined,
  messages: Messages,
): Promise<OpenFile | Outcome> {
  const opened: OpenFile[] = [];
  for (const path of new Set(paths)) {
    const file = await openFile(path, encoding, messages);
    if (isOutcome(file)) return file;
    await loadFunctionsFor(file.snapshot);
    opened.push(file);
  }
  if (opened.length === 1) return opened[0];
  return {
    snapshot: combine(opened.map(({ snapshot }) => snapshot)),
    warnings: opened.flatMap(({ warnings }) => warnings),
    settings: opened.find(({ settings }) => settings)?.settings,
  };
}

async function openFile(
  file: string,
  encoding: string | undefined,
  { cli, files }: Messages,
): Promise<OpenFile | Outcome> {
  try {
    const facts = await stat(file);
    if (!facts.isFile()) return refusal("invalid", cli.notAFile({ file }));
    if (facts.size > MOST_MEGABYTES * 1e6) return refusal("invalid", files.tooLarge({ file }));
    const reading = await readWorkbook(await readFile(file), file, encoding);
    if (reading.status === "invalid") return refusal("invalid", files[reading.fault]({ file }));
    const { snapshot, activeSheet, guessed, settings = {} } = reading;
    return {
      snapshot,
      activeSheet,
      settings: Object.keys(settings).length > 0 ? settings : undefined,
      warnings: guessed ? [files.unsureEncoding({ file, encoding: guessed })] : [],
    };
  } catch (error) {
    const code = codeOf(error);
    return refusal("invalid", code === "ENOENT" ? cli.missing({ file }) : cli.unreadable({ file, code }));
  }
}

/** Files are compared by identity, so that no link or other spelling can pass an input off as another file. */
export async function refuseDestination(
  inputs: string[],
  { out, force, option = "--out" }: Destination,
  { cli }: Messages,
): Promise<Outcome | undefined> {
  const [target, ...sources] = await Promise.all(
    [out, ...inputs].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  if (target && sources.some((source) => source?.dev === target.dev && source.ino === target.ino))
    return refusal("invalid", cli.outIsInput({ file: out, option }));
  if (!out.toLowerCase().endsWith(ENDINGS[option]))
    return refusal("invalid", cli.wrongEnding({ file: out, option, ending: ENDINGS[option] }));
  return target && !force ? refusal("invalid", cli.outExists({ file: out, option })) : undefined;
}
