import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { en } from "../../src/messages";

const FILES = ["lanes", "sites", "customers"].map((name) => `examples/network/${name}.csv`);
const folder = mkdtempSync(join(tmpdir(), "networks-"));
const solve = (...args) => run(["solve", ...args], en);
const json = async (...args) => JSON.parse((await solve(...args, "--json")).stdout);

afterAll(() => rmSync(folder, { recursive: true }));

test("the example's three files give the sites to open, in any order", async () => {
  const { stdout, exitCode } = await solve(...FILES);
  expect([exitCode, stdout.split("\n")[0]]).toEqual([
    0,
    "3 sources to choose from, 4 destinations, 12 routes; supply 670 > demand 400",
  ]);
  expect(stdout).toMatch(/Open 2 of 3 sites: Leeds and Bristol.\nTotal cost: 3,470 \(optimal\)\n$/);
  expect(await json(...[...FILES].reverse())).toMatchObject({
    kind: "network",
    total: 3470,
    unmet: 0,
    open: ["Leeds", "Bristol"],
  });
});

test("options change the problem, and one that cannot be met is no plan", async () => {
  expect((await json(...FILES, "--open", "3")).open).toHaveLength(3);
  expect((await json(...FILES, "--single-source")).shipments).toHaveLength(4);
  expect(await solve(...FILES, "--open", "4")).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("from 0 to 3"),
  });
});

test.each([
  [["--open", "1.5"], "Give --open a whole number"],
  [["--rate", "0"], "Give --rate a number above 0"],
  [["--rate", "2"], "every route has a price of its own"],
])("%j is refused", async (args, message) => {
  expect(await solve(...FILES, ...args)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});

test("--out writes the lists and the report, and that file solves to the same total", async () => {
  const out = join(folder, "plan.xlsx");
  await solve(...FILES, "--out", out);
  const { snapshot } = await readWorkbook(readFileSync(out), out);
  expect(snapshot.sheets.map(({ name }) => name).sort()).toEqual(["Transport plan", "customers", "lanes", "sites"]);
  expect((await json(out)).total).toBe(3470);
});

test("a role can be spelled with hyphens", async () => {
  const sites = join(folder, "sites.csv");
  writeFileSync(sites, readFileSync(FILES[1], "utf8").replace("Opening cost", "Outlay"));
  expect((await json(FILES[0], sites, FILES[2])).message).toContain('--role "Outlay=ROLE"');
  expect((await json(FILES[0], sites, FILES[2], "--role", "Outlay=opening-cost")).total).toBe(3470);
});
