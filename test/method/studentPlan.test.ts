// A plan as a student writes it: with a dummy's line, and with 0 or ε in a cell that counts as used.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "transport-plan-"));
afterAll(() => rmSync(folder, { recursive: true }));

const tableOf = (mill, farm, leeds, york) =>
  `,Leeds,York,Supply\nMill,4,6,${mill}\nFarm,5,3,${farm}\nDemand,${leeds},${york},`;
const SURPLUS = tableOf(30, 30, 25, 25);
const SHORTAGE = tableOf(20, 20, 25, 25);
const DEGENERATE = tableOf(25, 25, 25, 25);

/** The plan's rows start in row 7, and " / " parts them. */
async function steps(table, plan, range, ...more) {
  const file = join(folder, "plan.csv");
  writeFileSync(file, `${table}\n,,,\n,,,\n${plan.replaceAll(" / ", "\n")}\n`);
  const ranges = ["--costs", "B2:C3", "--supply", "D2:D3", "--demand", "B4:C4", "--plan", range];
  return (await run(["steps", file, ...ranges, ...more], en)).stdout;
}
const json = async (table, plan, range) => JSON.parse(await steps(table, plan, range, "--json"));

describe("a dummy's line", () => {
  test.each([
    ["with no labels", "25,,# / ,25,5", "A7:C8"],
    ["under its name", ",Leeds,York,Dummy / Mill,25,,# / Farm,,25,5", "B8:D9"],
    ["just outside the range", ",Leeds,York,Dummy / Mill,25,,# / Farm,,25,5", "B8:C9"],
    ["with labels and totals", ",Leeds,York,Dummy,Supply / Mill,25,,#,30 / Farm,,25,5,30 / Demand,25,25,10", "A7:E10"],
    ["under a name of its own", ",Leeds,York,B3 / Mill,25,,# / Farm,,25,5", "B8:D9"],
    ["before the others", ",Dummy,Leeds,York / Mill,#,25, / Farm,5,,25", "B8:D9"],
    ["with sources in columns", ",Mill,Farm / Leeds,25, / York,,25 / Фиктивный,#,5", "B8:C10"],
  ])("is checked %s", async (_, plan, range) => {
    expect((await json(SURPLUS, plan.replace("#", "5"), range)).check).toMatchObject({ shape: "basic", gap: 0 });
    expect((await json(SURPLUS, plan.replace("#", "7"), range)).message).toContain(
      "Mill sends 7 to the dummy, but has 5 left over.",
    );
  });

  test("is checked as a row", async () => {
    expect((await json(SHORTAGE, "20, / ,20 / 5,5", "A7:B9")).check.status).toBe("feasible");
    expect((await json(SHORTAGE, "20, / ,20 / 10,", "A7:B9")).check.breaches).toEqual([
      { kind: "short", from: 2, to: 0, amount: 10, limit: 5 },
      { kind: "short", from: 2, to: 1, amount: 0, limit: 5 },
    ]);
  });

  test("that the table does not need is wrong", async () => {
    expect((await json(DEGENERATE, "25,,3 / ,25,", "A7:C8")).message).toContain("but has nothing left over");
  });

  test.each([
    ["the supplies", "25,,30 / ,25,30"],
    ["the plan's totals", "25,,25 / ,25,25"],
    ["blanks", "25,, / ,25,"],
  ])("is not seen in a column of %s", async (_, plan) => {
    expect((await json(SURPLUS, plan, "A7:C8")).check.status).toBe("feasible");
  });

  test("is not seen in a misspelt name", async () => {
    expect((await json(SURPLUS, ",Leeds,Hull / Mill,25, / Farm,,25", "B8:C9")).message).toContain("Hull");
  });
});

describe("a student's own zero", () => {
  const zerosIn = ({ tableaus }) => tableaus[0].basis.filter(({ amount }) => amount === 0);

  // Our own zero would go to the cheaper cell, Farm → Leeds.
  test.each(["25,0 / ,25", "25,ε / ,25", "25,e / -,25", "25,eps / 0,25", "25 − ε,ε / ,25+ε"])(
    "is basic in %s, and the steps start with it",
    async (plan) => {
      const answer = await json(DEGENERATE, plan, "A7:B8");
      expect(answer.check).toMatchObject({ shape: "basic", used: 3, zeros: [{ from: 0, to: 1 }] });
      expect([zerosIn(answer), answer.fills, answer.total]).toEqual([[{ from: 0, to: 1, amount: 0 }], [], 175]);
    },
  );

  test("may stand in the dummy's column", async () => {
    const answer = await json(tableOf(25, 30, 25, 25), "25,,0 / ,25,5", "A7:C8");
    expect([answer.check.shape, zerosIn(answer)]).toEqual(["basic", [{ from: 0, to: 2, amount: 0 }]]);
  });

  test("is not seen where every empty cell holds 0", async () => {
    expect((await json(DEGENERATE, "25,0 / 0,25", "A7:B8")).check).toMatchObject({ shape: "degenerate", used: 2 });
  });

  test("that closes a loop is pointed out, and the steps do without it", async () => {
    const said = await steps(SURPLUS, "25,ε / ,25", "A7:B8");
    expect(said).toContain("Your zero in Mill → York counts as a used cell.\nIt is not a basic plan");
    expect(zerosIn(await json(SURPLUS, "25,ε / ,25", "A7:B8"))).toEqual([]);
  });
});
