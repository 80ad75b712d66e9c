import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "transport-compare-"));
afterAll(() => rmSync(folder, { recursive: true }));

const example = (name: string) => join(__dirname, "../../examples", name);
const mistaken = example("solver-mistake.xlsx");
async function json(...args: string[]) {
  const { stdout, exitCode } = await run([...args, "--json"], en);
  return { ...JSON.parse(stdout), exitCode };
}

test("the example's mistake is found at its cells, and a worse plan is still an answer", async () => {
  expect(await json("compare", mistaken)).toMatchObject({
    verdict: "worse",
    total: 2035,
    optimum: 1600,
    exitCode: 0,
    findings: [{ severity: "mistake", cells: ["Milk!B16", "Milk!E9:E11"] }],
  });
  expect((await run(["compare", mistaken], en)).stdout).toMatch(/Lincoln → Exeter +55 +0\n/);
});

test("without a model, the plan is named by its range", async () => {
  const file = join(folder, "own.csv");
  const plan = ["0,0,35,0,0", "0,8,5,21,0", "31,0,0,0,11", "0,29,0,0,4"].join("\n");
  writeFileSync(file, `${readFileSync(example("paper.csv"), "utf8")}\n\n${plan}\n`);
  const ranges = ["--costs", "B2:F5", "--supply", "G2:G5", "--demand", "B6:F6"];
  expect(await json("compare", file, ...ranges, "--plan", "A9:E12")).toMatchObject({ verdict: "worse", total: 3021 });
  expect(await json("compare", example("paper.csv"))).toMatchObject({ verdict: "none", optimum: 2953, exitCode: 0 });
});

test("a written comparison is not mistaken for a table", async () => {
  const out = join(folder, "comparison.xlsx");
  expect(await json("compare", mistaken, "--out", out)).toMatchObject({ out });
  expect(await json("solve", out, "--costs", "B4:E6", "--supply", "H9:H11", "--demand", "B14:E14")).toMatchObject({
    total: 1600,
    warnings: [],
  });
});

test.each([
  [["missing.xlsx"]],
  [[mistaken, "--sheet", "Cheese"]],
  [[mistaken, "--nonsense"]],
  [[mistaken, "--out", mistaken]],
])("a failure has a verdict too (%#)", async (args) =>
  expect(await json("compare", ...args)).toMatchObject({ verdict: "unsupported", findings: [], exitCode: 2 }),
);
