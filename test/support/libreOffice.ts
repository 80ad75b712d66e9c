import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { utils, write } from "@e965/xlsx";
import { readWorkbook } from "../../src/files";
import { skippedBecause } from "./skipped";

export const withLibreOffice =
  process.env.CI || spawnSync("soffice", ["--version"]).status === 0
    ? describe
    : skippedBecause("LibreOffice (soffice) is not on the PATH");

/** A sheet called Data. Its formulas have no stored values. */
export function fileOf(rows): Uint8Array {
  const cellOf = (content) => (/^=./.test(content) ? { f: content.slice(1) } : content);
  const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
  return write(utils.book_new(sheet, "Data"), { type: "buffer", bookType: "xlsx" });
}

export async function snapshotIn(bytes: Uint8Array) {
  const reading = await readWorkbook(bytes, "formulas.xlsx");
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

export function recalculated(files: Uint8Array[]) {
  const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
  try {
    const paths = files.map((_, k) => join(folder, `${k}.xlsx`));
    files.forEach((bytes, k) => writeFileSync(paths[k], bytes));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const options = ["--headless", "--convert-to", "xlsx", "--outdir", join(folder, "again")];
    execFileSync("soffice", [profile, ...options, ...paths], { stdio: "ignore" });
    return files.map((_, k) => readFileSync(join(folder, "again", `${k}.xlsx`)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
