import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { saveFile, saveWorkbook } from "../../src/cli/save";
import { en } from "../../src/messages";
import { SHEET_ROWS } from "../../src/workbook";

let folder: string;
let out: string;
beforeEach(() => (out = join((folder = mkdtempSync(join(tmpdir(), "transport-solver-"))), "plan.xlsx")));
afterEach(() => rmSync(folder, { recursive: true }));

const files = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);

function* pieces(midway: () => void) {
  yield Buffer.from("new ");
  midway();
  yield Buffer.from("plan");
}

function fillDisk() {
  throw Object.assign(new Error(), { code: "ENOSPC" });
}

test("a write that fails leaves nothing behind", async () => {
  expect((await saveFile(pieces(fillDisk), { out }, en))?.lines()).toEqual([expect.stringContaining("ENOSPC")]);
  expect(files()).toEqual([]);
});

test("the old file stays whole until the new one is", async () => {
  writeFileSync(out, "old plan");
  await saveFile(pieces(fillDisk), { out, force: true }, en);
  expect(files()).toEqual([["plan.xlsx", "old plan"]]);
  await saveFile(
    pieces(() => {}),
    { out, force: true },
    en,
  );
  expect(files()).toEqual([["plan.xlsx", "new plan"]]);
});

test("a file that appears during the write is not replaced", async () => {
  const outcome = await saveFile(
    pieces(() => writeFileSync(out, "theirs")),
    { out },
    en,
  );
  expect(outcome?.lines()).toEqual([expect.stringContaining("already exists")]);
  expect(files()).toEqual([["plan.xlsx", "theirs"]]);
});

test("a report that is longer than a sheet is refused", async () => {
  const blocks = [{ row: SHEET_ROWS, column: 0, cells: [[1]], style: "number" as const }];
  const outcome = await saveWorkbook({ name: "Plan", blocks, columnWidths: {}, rowHeights: {} }, [], { out }, en);
  expect(outcome?.lines()).toEqual([expect.stringContaining("more rows or columns")]);
  expect(files()).toEqual([]);
});
