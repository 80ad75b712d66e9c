import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "no-plan-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The rows of the sheet that --out writes for a problem with no plan, and the reason that the command gives. */
async function written(text: string, ...options: string[]) {
  const [input, out] = ["input.csv", "out.xlsx"].map((name) => join(folder, name));
  writeFileSync(input, text);
  const { exitCode, stdout } = await run(["solve", input, "--out", out, "--force", "--json", ...options], en);
  const json = JSON.parse(stdout);
  expect([exitCode, json.status, json.out]).toEqual([1, "infeasible", out]);
  const reading = await readWorkbook(readFileSync(out), out);
  if (reading.status !== "read") throw new Error(reading.fault);
  return { rows: reading.snapshot.sheets.at(-1)!.values, reason: json.message };
}

test("--out writes the reason and the partial plan", async () => {
  const { rows, reason } = await written(",North,East,Supply\nLeeds,4,6,20\nHull,x,3,30\nDemand,25,25,");
  expect(rows).toEqual(expect.arrayContaining([[reason], ["Not delivered", 5], ["Hull", "East", 25, 3, 75]]));
});

test.each([
  ["a route list", []],
  ["a planner's network", ["--single-source"]],
])("where the minimums of %s allow no partial plan, --out writes the reason alone", async (_, options) => {
  const list =
    "From,To,Cost,Minimum\nMill,York,2,30\nMill,Bath,3,0\n\nPlace,Supply,Demand\nMill,20,\nYork,,10\nBath,,10";
  const { rows, reason } = await written(list, ...options);
  expect(rows).toEqual([["No plan"], [reason]]);
});
