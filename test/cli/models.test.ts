import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { en } from "../../src/messages";
import { parseArea, put } from "../../src/workbook";
import { textbookModel, workbookOf } from "../support/models";
import { skippedBecause } from "../support/skipped";

const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
afterAll(() => rmSync(folder, { recursive: true }));
let count = 0;

function fileOf({ sheets: [{ values, formulas, formats }], names }) {
  const cells = [];
  values.forEach((line, row) =>
    line.forEach((v, column) => put(cells, { row, column }, { v, z: formats[row]?.[column] })),
  );
  formulas.forEach((line, row) =>
    line.forEach((f, column) => put(cells, { row, column }, { f: f.slice(1), z: formats[row]?.[column] })),
  );
  const typed = Array.from(cells, (line = []) =>
    line.map((cell) => ({ ...cell, t: typeof cell.v === "string" ? "s" : "n" })),
  );
  const book = utils.book_new(utils.aoa_to_sheet(typed), "Data");
  const absolute = (formula) =>
    formula.slice(1).replace(/([!:][A-Z]+)(\d+)/g, (_, column, row) => `${column[0]}$${column.slice(1)}$${row}`);
  book.Workbook = { Names: names.map(({ name, formula }) => ({ Name: name, Sheet: 0, Ref: absolute(formula) })) };
  const path = join(folder, `${count++}.xlsx`);
  writeFileSync(path, write(book, { type: "buffer", bookType: "xlsx" }));
  return path;
}

function shipping(change) {
  const costs = [
    [4, 6],
    [5, 3],
  ];
  const sheet = textbookModel({ supply: [30, 20], demand: [25, 25], costs });
  change(sheet);
  return fileOf(workbookOf(sheet.blocks, sheet.model));
}

async function json(...args) {
  const { stdout, exitCode } = await run([...args, "--json"], en);
  return { exitCode, ...JSON.parse(stdout) };
}

const unlimited = () => shipping(({ model }) => (model.constraints[0] = ["D8", "<=", "D2"]));

test("a slip is answered as it is written, with the mended total, and --mend turns the two round", async () => {
  const file = unlimited();
  expect(await json("solve", file)).toMatchObject({
    exitCode: 0,
    total: 175,
    mended: { status: "optimal", total: 190 },
    warnings: [expect.stringContaining("No constraint ties Plant 2"), expect.stringMatching(/is 190\. Add --mend/)],
  });
  const mended = await json("solve", file, "--mend");
  expect([mended.total, mended.asWritten, mended.mended]).toEqual([190, { status: "optimal", total: 175 }, undefined]);
});

test.each([
  [[], "Once it is mended, the total is 190."],
  [["--mend"], "As it is written, it comes to 175."],
])("with %j, the result sheet has the slip and the other total at its top", async (options, sentence) => {
  const out = join(folder, `${count++}.xlsx`);
  await run(["solve", unlimited(), "--out", out, ...options], en);
  const { snapshot } = await readWorkbook(readFileSync(out), out);
  expect(snapshot.sheets.at(-1).values.slice(3, 5).flat()).toEqual([
    expect.stringContaining("No constraint ties Plant 2"),
    expect.stringContaining(sentence),
  ]);
});

test("a model with no plan ends with code 1, though its repair has one", async () => {
  const file = shipping(({ blocks }) => (blocks.B4 = [[40]]));
  expect(await json("solve", file)).toMatchObject({ exitCode: 1, status: "infeasible", mended: { total: 180 } });
});

test("an objective that ignores the plan is a question, whose suggestion leads to the table's total", async () => {
  const file = shipping(({ model }) => (model.objective = "K1"));
  const question = await json("solve", file);
  expect(question).toMatchObject({ exitCode: 2, status: "unclear", cells: ["Data!K1"], mended: { total: 190 } });
  expect(await json("solve", file, ...question.suggested)).toMatchObject({ exitCode: 0, total: 190 });
});

test("what-if takes the mended table only on request, and steps work on the table as they did", async () => {
  const file = unlimited();
  expect(await json("what-if", file)).toMatchObject({ exitCode: 2, message: expect.stringContaining("--mend") });
  expect(await json("what-if", file, "--mend")).toMatchObject({ base: { total: 190 } });
  expect(await json("steps", file)).toMatchObject({
    total: 190,
    warnings: [expect.stringContaining("Plant 2")],
  });
});

test("percentages stay percentages, and a column has the same decimals all the way down", async () => {
  const blocks = {
    A1: [
      [null, "Bonds", "Shares", "Total"],
      ["Share", 0, 0, "=SUM(B2:C2)"],
      ["Yield", 0.04, 0.085, "=SUMPRODUCT(B2:C2,B3:C3)"],
      ["Risk", 1000.5, 9001.25, "=SUMPRODUCT(B2:C2,B4:C4)"],
      ["Fees", 10, 10, "=SUMPRODUCT(B2:C2,B5:C5)"],
    ],
  };
  const constraints = [
    ["D2", "=", 1],
    ["C2", "<=", 0.25],
    ["D4:D5", "<=", 9000],
  ];
  const workbook = workbookOf(blocks, { plan: "B2:C2", objective: "D3", sense: "max", constraints });
  for (const cell of ["B2", "C2", "D2", "D3"]) put(workbook.sheets[0].formats, parseArea(cell, ""), "0.0%");
  const out = join(folder, "percent.xlsx");
  const { stdout } = await run(["solve", fileOf(workbook), "--out", out], en);
  expect(stdout).toMatch(/B2 +75\.0%\n.*D4 +3,000\.6875 .*D5 +10\.0000 .*: 5\.125% \(optimal\)/s);
  const { formats } = (await readWorkbook(readFileSync(out), out)).snapshot.sheets.at(-1);
  expect([formats[1][1], formats.flat().filter((code) => code?.includes("0.0%")).length]).toEqual(["#,##0.000%", 12]);
});

test("an assignment with unequal sides names who is left out, and speaks of no shortage", async () => {
  const file = join(folder, "jobs.csv");
  writeFileSync(file, ",Paint,Weld,Pack\nNorth,4,9,7\nSouth,8,3,6\n");
  const out = join(folder, "jobs.xlsx");
  const { stdout } = await run(["solve", file, "--assignment", "--out", out], en);
  const sheet = (await readWorkbook(readFileSync(out), out)).snapshot.sheets.at(-1).values.flat().join("\n");
  expect([stdout, sheet]).toEqual([
    expect.stringContaining("Pack is left unassigned."),
    expect.stringContaining("Unassigned"),
  ]);
  expect(stdout + sheet).not.toMatch(/short|not met|Not delivered/i);
});

(existsSync("/dev/full") ? describe : skippedBecause("there is no /dev/full"))("with no room for its output", () => {
  test("the command says so in one line, and does not end as if no plan existed", () => {
    const full = openSync("/dev/full", "w");
    const [main, paper] = ["lib/cli/main.js", "examples/paper.xlsx"].map((path) => join(__dirname, "../..", path));
    const { status, stderr } = spawnSync(process.execPath, [main, "solve", paper, "--lang", "en"], {
      stdio: ["ignore", full, "pipe"],
    });
    closeSync(full);
    expect([status, String(stderr)]).toEqual([2, `${en.cli.outputFailed({ code: "ENOSPC" })}\n`]);
  });
});
