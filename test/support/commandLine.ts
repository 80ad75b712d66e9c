import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "sheets-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function saved(name: string, contents: string | Uint8Array) {
  const file = join(mkdtempSync(join(folder, "case-")), name);
  writeFileSync(file, contents);
  return file;
}

/** A CSV file for each sheet, whose text has ; between its rows. */
export const filesOf = (sheets: Record<string, string>) =>
  Object.entries(sheets).map(([name, text]) => saved(`${name}.csv`, text.replaceAll(";", "\n")));

export const printed = async (...args: string[]) => (await run(args, en)).stdout;

export const solvedFiles = async (sheets: Record<string, string>, ...options: string[]) =>
  JSON.parse(await printed("solve", ...filesOf(sheets), ...options, "--json"));
