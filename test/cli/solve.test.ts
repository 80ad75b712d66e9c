import { existsSync, linkSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Workbook } from "@cj-tech-master/excelts";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { RESULT_MARK, type Sheet } from "../../src/workbook";
import { PAPER, edited, sheetOf } from "../support/reports";

const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
afterAll(() => rmSync(folder, { recursive: true }));

const example = (name: string) => join(__dirname, "../../examples", name);
const paper = example("paper.xlsx");

async function json(...args: string[]) {
  const { stdout, stderr, exitCode } = await run([...args, "--json"], en);
  expect(stderr).toBe("");
  return { exitCode, ...JSON.parse(stdout) };
}

/** The last sheet is the active one. */
async function workbook(...sheets: Sheet[]) {
  const file = join(mkdtempSync(join(folder, "book-")), "input.xlsx");
  writeFileSync(file, writeWorkbook([], sheets));
  return file;
}

test.each(["paper.xlsx", "paper.csv"])("%s is solved with no ranges given", async (name) => {
  const answer = await json("solve", example(name));
  expect(answer).toMatchObject({ exitCode: 0, status: "optimal", total: 2953, warnings: [] });
  expect([answer.plan[1], answer.criterion[0]]).toEqual([
    [4, 4, 5, 21, 0],
    [19, 11, 0, 4, 7],
  ]);
  expect(answer.ranges.costs).toMatch(/!B2:F5$/);
});

test("people get the plan, the shipments and the total", async () => {
  const { stdout } = await run(["solve", paper], en);
  expect(stdout).toMatch(/^A2 +4 +4 +5 +21 +· +34$/m);
  expect(stdout).toMatch(/^A1 +B3 +35 +24 +840$/m);
  expect(stdout).toMatch(/Total cost: 2,953 \(proven optimal\)\n$/);
});

test("--maximize finds the greatest total", async () => {
  const file = await workbook(
    sheetOf([
      [1, 5, 1],
      [2, 3, 1],
      [1, 1],
    ]),
  );
  const args = ["solve", file, "--costs", "A1:B2", "--supply", "C1:C2", "--demand", "A3:B3"];
  expect([(await json(...args)).total, (await json(...args, "--maximize")).total]).toEqual([4, 7]);
});

test("a table with no plan exits with 1 and names the place", async () => {
  const answer = await json("solve", await workbook(sheetOf(edited(PAPER, { D2: "x", D3: "x", D4: "x" }))));
  expect(answer).toMatchObject({ exitCode: 1, status: "infeasible", message: expect.stringMatching(/B3|A1/) });
});

test("text among the prices is refused by its cell", async () => {
  const answer = await json("solve", await workbook(sheetOf(edited(PAPER, { C3: "soon" }))));
  expect(answer).toMatchObject({ exitCode: 2, status: "invalid", message: expect.stringContaining("C3") });
});

test.each([
  [[], "Name a command"],
  [["solve"], "Name a file"],
  [["solve", paper, "--fast"], "--fast"],
  [["solve", paper, "--maximize", "--minimize"], "cannot be used together"],
  [["solve", "absent.xlsx"], "There is no file"],
  [["solve", folder], "is not a file"],
  [["solve", paper, "--sheet", "Rates"], "The file has Example"],
  [["solve", paper, "--out", join(folder, "plan.csv")], "must end in .xlsx"],
  [["solve", paper, "--out", join(folder, "absent", "plan.xlsx")], "could not be written"],
])("mistake %# on the command line is explained, as text or as one object", async (args, words) => {
  expect(await run(args, en)).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining(words) });
  expect(await json(...args)).toMatchObject({ exitCode: 2, status: "invalid", warnings: [] });
});

test("help is no failure", async () => {
  expect(await run(["solve", "--help"], en)).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("--costs") });
});

test("without --sheet, the only table is used, then the active one, and otherwise the user is asked", async () => {
  const [may, june, notes] = [
    sheetOf(PAPER, "May"),
    sheetOf(edited(PAPER, { D2: 23 }), "June"),
    sheetOf([["Hello"]], "Notes"),
  ];
  expect(await json("solve", await workbook(may, notes))).toMatchObject({ total: 2953, warnings: [] });
  expect(await json("solve", await workbook(may, june))).toMatchObject({
    total: 2918,
    warnings: [expect.stringContaining("May")],
  });
  expect(await json("solve", await workbook(may, june, notes))).toMatchObject({
    status: "unclear",
    sheets: ["May", "June"],
  });
});

test("--out replaces a file only with --force, and what it writes can be solved again", async () => {
  const out = join(folder, "plan.xlsx");
  writeFileSync(out, "mine");
  expect(await json("solve", paper, "--out", out)).toMatchObject({ exitCode: 2 });
  expect(readFileSync(out, "utf8")).toBe("mine");
  expect(await json("solve", paper, "--out", out, "--force")).toMatchObject({ exitCode: 0 });
  expect(await json("solve", out)).toMatchObject({ total: 2953, warnings: [] });
});

test("--out copies the values of a named table, and leaves the table behind", async () => {
  const [input, out] = ["table.xlsx", "table-plan.xlsx"].map((name) => join(folder, name));
  const book = new Workbook();
  const columns = ["Depot", "North", "South", "Supply"].map((name) => ({ name }));
  const rows = [
    ["Mill", 4, 6, 30],
    ["Port", 5, 3, 20],
    ["Demand", 25, 25],
  ];
  book.addWorksheet("Data").addTable({ name: "Prices", ref: "A1", columns, rows });
  writeFileSync(input, Buffer.from(await book.xlsx.writeBuffer()));
  expect(await json("solve", input, "--out", out)).toMatchObject({ exitCode: 0, total: 190 });
  expect((await readWorkbook(readFileSync(out), out)).snapshot.tables.map(({ area }) => area.sheet)).toEqual([
    "Transport plan",
  ]);
  expect(await json("solve", out)).toMatchObject({ total: 190 });
});

/** Changes a text wherever a cell of the file holds just that, and nothing else in the file. */
function retype(file: string, text: string, replacement: string) {
  const parts = Object.entries(unzipSync(readFileSync(file))).map(([name, bytes]) => [
    name,
    name.endsWith(".xml") ? strToU8(strFromU8(bytes).replaceAll(`>${text}<`, `>${replacement}<`)) : bytes,
  ]);
  writeFileSync(file, zipSync(Object.fromEntries(parts)));
}

async function expectMarkedAndPassedOver(command: string, name: string, total: number) {
  const out = join(folder, `marked-${command}-${name}`);
  const opened = async () => (await readWorkbook(readFileSync(out), out)).snapshot;
  await json(command, example(name), "--out", out);
  const { sheets, names } = await opened();
  const result = sheets.at(-1);
  expect(names.filter((one) => one.name === RESULT_MARK.name).map(({ sheet }) => sheet)).toEqual([result.name]);

  retype(out, result.values[0][0], "Deliveries in May");
  expect((await opened()).sheets.at(-1).values[0][0]).toBe("Deliveries in May");
  const answer = await json("solve", out);
  expect(answer).toMatchObject({ total, warnings: [] });
  expect(answer.ranges.costs).toMatch(new RegExp(`^${sheets[0].name}!`));
}

test.each([
  ["solve", "paper.xlsx", 2953],
  ["steps", "paper.xlsx", 2953],
  ["compare", "solver-mistake.xlsx", 1600],
])("the sheet that %s writes for %s is marked, and passed over whatever its title", expectMarkedAndPassedOver);

test("so is the sheet that solve writes for a route list", () =>
  expectMarkedAndPassedOver("solve", "routes.xlsx", 1685));

test.each(["Transport plan", "План перевозок"])("a user's own sheet with the title %s is solved", async (title) => {
  const own = sheetOf([[title], [], ...edited(PAPER, { D2: 23 })], title);
  expect(await json("solve", await workbook(sheetOf(PAPER, "May"), own))).toMatchObject({
    total: 2918,
    warnings: [expect.stringContaining("May")],
  });
});

test("--out never replaces the input, under any name", async () => {
  const [input, link] = [await workbook(sheetOf(PAPER)), join(folder, "link.xlsx")];
  linkSync(input, link);
  const before = readFileSync(input);
  for (const out of [input, link])
    expect((await json("solve", input, "--out", out, "--force")).message).toContain("is the input");
  expect(readFileSync(input)).toEqual(before);
});

test("nothing is written for a table that is refused", async () => {
  const out = join(folder, "never.xlsx");
  await json("solve", await workbook(sheetOf([["Hello"]])), "--out", out);
  expect(existsSync(out)).toBe(false);
});

test("control characters in labels do not reach the terminal", async () => {
  const file = join(folder, "labels.csv");
  writeFileSync(file, readFileSync(example("paper.csv"), "utf8").replace("A1", "Oslo\x1b[2J\x9b\u202E"));
  for (const options of [[], ["--json"]]) {
    const { stdout } = await run(["solve", file, ...options], en);
    expect(stdout).toContain("Oslo");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202E]/u);
  }
});

test("--sensitivity answers in text and in JSON, where an open end is null", async () => {
  const { sensitivity } = await json("solve", paper, "--sensitivity");
  expect(sensitivity.ranges[0]).toMatchObject({ name: "A1 → B1", low: 21, high: null });
  expect((await run(["solve", paper, "--sensitivity"], en)).stdout).toContain("It becomes worth using below 21.");
  const list = await json("solve", example("routes.xlsx"), "--sensitivity");
  expect(list.sensitivity.ranges).toHaveLength(list.criteria.length);
});

test("--route gives one range, and refuses a route that is not there", async () => {
  expect((await json("solve", paper, "--route", "a1, B1")).routeRanges).toMatchObject([{ price: 40, low: 21 }]);
  expect(await json("solve", paper, "--route", "A1,B9")).toMatchObject({ exitCode: 2, status: "invalid" });
});

test("--picture replaces a file only with --force", async () => {
  const file = join(folder, "flows.svg");
  writeFileSync(file, "mine");
  expect((await json("solve", paper, "--picture", file)).message).toContain("Give --picture another name");
  expect(readFileSync(file, "utf8")).toBe("mine");
  expect(await json("solve", paper, "--picture", file, "--force")).toMatchObject({ exitCode: 0, picture: file });
  expect(readFileSync(file, "utf8")).toMatch(/^<svg /);
  expect((await json("solve", paper, "--picture", join(folder, "flows.png"))).message).toContain("must end in .svg");
});

test("with no full plan, the best partial one is given", async () => {
  const file = await workbook(sheetOf(edited(PAPER, { B2: "x", B3: "x", B4: "x", B5: "x" })));
  const args = ["solve", file, "--costs", "B2:F5", "--supply", "G2:G5", "--demand", "B6:F6"];
  expect(await json(...args)).toMatchObject({
    exitCode: 1,
    partial: { shipped: 113, short: [{ index: 0, amount: 31 }] },
  });
  expect((await run(args, en)).stdout).toContain("only 113 of the 144 units");
});

test("a file of headers alone is refused for having no numbers", async () => {
  const file = join(folder, "headers.csv");
  writeFileSync(file, "From,To,Cost\n");
  expect(await json("solve", file)).toMatchObject({ exitCode: 2, message: en.files.noNumbers({ file }) });
});
