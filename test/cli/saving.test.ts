import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { en, loadMessages } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "transport-saving-"));
afterAll(() => rmSync(folder, { recursive: true }));

function csv(name: string, ...lines: string[]) {
  const file = join(folder, `${name}.csv`);
  writeFileSync(file, lines.join("\n"));
  return file;
}

const rates = csv("Rates", ",East,West,Supply", "North,2,9,10", "South,8,3,10", "Demand,10,10");
const today = csv("Today", ",East,West", "South,10,0", "North,0,10");
const misspelt = csv("Mine", ",East,West", "Soth,10,0", "North,0,10");
const json = async (...args: string[]) => JSON.parse((await run([...args, "--json"], en)).stdout);

test.each(["solve", "compare"])("%s gives the saving, and takes today's sheet for no problem", async (command) => {
  expect(await json(command, today, rates)).toMatchObject({
    warnings: [],
    saving: {
      outcome: "saves",
      amount: 120,
      today: { total: 170, unmet: 0, range: "Today!B2:C3" },
      best: { total: 50, unmet: 0 },
    },
  });
  expect((await run([command, rates, today], en)).stdout).toContain("The best plan saves 120 (70.6%) on today's.");
  expect((await run([command, rates, today], await loadMessages("ru"))).stdout).toContain("дешевле текущего на 120");
});

test("a saving that is not known is no figure", async () => {
  const { saving } = await json("solve", rates, misspelt, "--plan", "Mine!A1:C3");
  expect(saving).toMatchObject({ outcome: "unpriced", amount: null, cautions: [expect.stringContaining("Soth")] });
});

test("a plan that cannot be read does not hold up the answer", async () => {
  expect(await json("solve", rates, "--plan", "Gone!A1:B2")).toMatchObject({
    total: 50,
    saving: { outcome: "unread" },
  });
});

test("steps refuse a plan with a label that matches nothing", async () => {
  const { message } = await json("steps", rates, misspelt, "--sheet", "Rates", "--plan", "Mine!B2:C3");
  expect(message).toContain("The plan names Soth");
});

test.each([[[]], [["--single-source"]]])("the result sheet has the saving, with the options %j", async (options) => {
  const out = join(folder, "result.xlsx");
  await run(["solve", rates, today, ...options, "--out", out, "--force"], en);
  const { snapshot } = await readWorkbook(readFileSync(out), out);
  const rows = snapshot.sheets.flatMap(({ values }) => values);
  expect(rows.find((row) => row?.[0] === "Saving")[1]).toBe(120);
});
