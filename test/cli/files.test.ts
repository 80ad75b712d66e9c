import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { encode } from "../support/encode";
import { PAPER, sheetOf } from "../support/reports";

const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, contents: string | Uint8Array): string {
  const path = join(mkdtempSync(join(folder, "in-")), name);
  writeFileSync(path, contents);
  return path;
}

const json = async (...args: string[]) => JSON.parse((await run([...args, "--json"], en)).stdout);

const TABLE = ",Dunlow,Elmgate,Supply\nAshby,4,6,30\nBirch,5,3,20\nDemand,25,25";
const routes = file("routes.csv", "From,To,Cost\nAshby,Dunlow,4\nAshby,Elmgate,6\nBirch,Dunlow,5\nBirch,Elmgate,3");
const supply = file("data.csv", "Plant,Supply\nAshby,30\nBirch,20");
const demand = file("data.csv", "Store,Demand\nDunlow,25\nElmgate,25");

test("routes, supplies and demands in three files are one problem, in any order", async () => {
  expect(await json("solve", routes, supply, demand)).toMatchObject({ total: 190, warnings: [] });
  expect(await json("solve", demand, supply, routes)).toMatchObject({ total: 190, warnings: [] });
});

test("of two files with a table each, the user chooses", async () => {
  const files = [file("may.csv", TABLE), file("may.csv", TABLE.replace("4,6", "3,6"))];
  expect(await json("solve", ...files)).toMatchObject({ status: "unclear", sheets: ["may", "may (2)"] });
  expect(await json("solve", ...files, "--sheet", "may (2)")).toMatchObject({ total: 165 });
});

test("steps and compare take several files too", async () => {
  const files = [file("notes.csv", "Checked in May"), file("may.csv", TABLE)];
  expect(await json("steps", ...files)).toMatchObject({ total: 190 });
  expect(await json("compare", ...files)).toMatchObject({ sheet: "may", optimum: 190 });
});

test.each(["solve", "steps", "compare"])("%s --out replaces none of the inputs", async (command) => {
  const bytes = writeWorkbook([], [sheetOf(PAPER)]);
  const second = file("second.xlsx", bytes);
  expect((await json(command, supply, second, "--out", second, "--force")).message).toMatch(/is the input/);
  expect(readFileSync(second).equals(bytes)).toBe(true);
});

test("an unsure encoding gets a warning whose remedy works", async () => {
  const polish = file("a.csv", encode(TABLE.replace("Ashby", "Kęty"), "windows-1250"));
  for (const command of ["solve", "steps", "compare"])
    expect((await json(command, polish)).warnings).toEqual([expect.stringMatching(/was read as .*--encoding/)]);
  const answer = await json("solve", polish, "--encoding", "windows-1250");
  expect(answer).toMatchObject({ sources: ["Kęty", "Birch"], warnings: [] });
});

test("a refusal keeps the warning about the encoding", async () => {
  const answer = await json("solve", file("a.csv", encode("Kęty,1", "windows-1250")));
  expect(answer.warnings).toEqual([expect.stringMatching(/--encoding/)]);
});

test("an unknown encoding is refused with names that would do", async () => {
  expect((await json("solve", routes, "--encoding", "klingon")).message).toMatch(/no encoding klingon.*gbk/);
});
