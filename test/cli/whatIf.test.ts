import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";

const folder = mkdtempSync(join(tmpdir(), "what-if-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TABLE = ",York,Dock 2,Supply\nMill [A],2,3,25\nFarm,4,x,20\nQuarry,9,9,5\nDemand,20,10,";
const table = join(folder, "table.csv");
writeFileSync(table, TABLE);
const NETWORK = ["sites", "customers", "lanes"].map((name) => `examples/network/${name}.csv`);

const json = async (...args) => JSON.parse((await run(["what-if", ...args, "--json"], en)).stdout);
const figures = ({ scenarios }) => scenarios.map(({ name, total, unmet }) => [name, total, unmet]);

test("closing each source ranks a shortage first", async () => {
  const { base, ...answer } = await json(table, "--each-closed");
  expect(base).toMatchObject({ total: 80, unmet: 0 });
  expect(figures(answer)).toEqual([
    ["Mill [A]", 125, 5],
    ["Farm", 100, 0],
    ["Quarry", 80, 0],
  ]);
  const { stdout } = await run(["what-if", table], en);
  expect(stdout).toMatch(/Mill \[A\] +5 +125 +45 /);
  expect(stdout).toContain("A lower total there is no saving.");
  expect(readFileSync(table, "utf8")).toBe(TABLE);
});

test.each([
  ["close mill [a] > Dock 2", 85, 5],
  ["close Dock 2", 40, 0],
  ["open Farm > Dock 2 =1", 50, 0],
  ["supply Mill [A] +5", 70, 0],
  ["supply -50%", 90, 5],
  ["demand Dock 2 =5", 55, 0],
  ["price * -> York +1.5", 110, 0],
  ["price +10%", 88, 0],
])("--change %p comes to %d with %d unmet", async (change, total, unmet) => {
  expect((await json(table, "--change", change)).scenarios).toMatchObject([{ total, unmet }]);
});

test("changes belong to the scenario before them, and one without a name goes by its changes", async () => {
  const args = ["--change", "demand York -10", "--scenario", "Hard", "--change", "close Farm", "--change", "price +1"];
  const answer = await json(table, ...args);
  expect(figures(answer)).toEqual([
    ["Demand of York −10", 50, 0],
    ["Hard", 130, 0],
  ]);
  expect(answer.scenarios[0].routes).toEqual([
    { from: "Mill [A]", to: "York", before: 15, after: 10 },
    { from: "Farm", to: "York", before: 5, after: 0 },
  ]);
});

test("a sweep solves every step, and --out writes it", async () => {
  const out = join(folder, "sweep.xlsx");
  const answer = await json(table, "--sweep", "supply Mill [A] =10..30", "--steps", "3", "--out", out);
  expect(figures(answer)).toEqual([
    ["10", 110, 0],
    ["20", 90, 0],
    ["30", 70, 0],
  ]);
  expect(readFileSync(out).includes("xl/media/image")).toBe(true);
});

test("a network's scenarios name the sites that are open", async () => {
  const { base, scenarios } = await json(...NETWORK);
  const solved = JSON.parse((await run(["solve", ...NETWORK, "--json"], en)).stdout);
  expect([base.total, base.open]).toEqual([solved.total, solved.open]);
  expect(scenarios.length).toBeGreaterThan(1);
  for (const { name, open } of scenarios) expect(open).not.toContain(name);
});

test.each([
  [["--change", "close Leeds"], "There is no place named “Leeds”."],
  [["--change", "demand York 10"], "is not a change"],
  [["--change", "open Farm > York +1"], "is not a change"],
  [["--change", "supply York +1"], "matches no figure"],
  [["--change", "price Farm > Dock 2 +1"], "matches no open route"],
  [["--change", "open Farm > York =1"], "open already"],
  [["--change", "demand York [Tea] +1"], "There is no product named “Tea”."],
  [["--scenario", "Empty"], "has no change"],
  [["--sweep", "demand 0..5"], "is not a sweep"],
  [["--sweep", "demand -5..+5", "--steps", "500"], "from 2 to 101"],
  [["--sweep", "price -2..+20%"], "is not a sweep"],
  [["--each-hub-closed"], "no hub to close"],
])("%j is refused", async (args, text) => {
  const { exitCode, stderr } = await run(["what-if", table, ...args], en);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(text)]);
});

test("a Solver model that is no network needs its cells named", async () => {
  expect((await json("examples/fixed-charge.xlsx")).message).toMatch(/^For a model, give .* --sweep/);
});

function csv(...lines) {
  const file = join(folder, "other.csv");
  writeFileSync(file, lines.join("\n"));
  return file;
}

test.each([
  ["price +10%", 880 + 55],
  ["price Mill > York =250", 1000 + 50],
  ["price Mill > Bath +1", 800 + 60],
])("where trucks are paid for, %p comes to %d", async (change, total) => {
  const file = csv(
    "From,To,Cost,Truck size,Cost per truck,,Place,Supply,Demand",
    "Mill,York,0,25,200,,Mill,200,",
    "Mill,Bath,2,10,30,,York,,100",
    ",,,,,,Bath,,10",
  );
  expect((await json(file, "--change", change)).scenarios[0].total).toBeCloseTo(total);
});

test("a place can be given an order for a product that it does not take yet", async () => {
  const file = csv(
    "From,To,Cost,,Place,Product,Supply,Demand",
    "Mill,York,2,,Mill,Tea,50,",
    "Mill,Bath,3,,Mill,Jam,50,",
    ",,,,York,Tea,,10",
    ",,,,Bath,Jam,,10",
  );
  expect((await json(file, "--change", "demand York [Jam] =4")).scenarios).toMatchObject([{ total: 58 }]);
});

test("a place that the list closes is not ranked or called open, and carriers tell their lanes apart", async () => {
  const file = csv(
    "From,To,Carrier,Cost,Capacity,,Place,Supply,Demand,Status",
    "Farm,York,Acme,1,99,,Farm,100,,Closed",
    "Mill,York,Acme,5,30,,Mill,100,,Open",
    "Mill,York,Zip,6,99,,York,,80,Open",
  );
  expect(figures(await json(file))).toEqual([["Mill", 0, 80]]);
  expect(figures(await json(file, "--change", "open Farm"))).toEqual([["Open Farm", 80, 0]]);
  const [{ routes }] = (await json(file, "--change", "demand =10")).scenarios;
  expect(routes.map(({ mode }) => mode)).toEqual(["Zip", "Acme"]);
});

test("a sweep's values are short", async () => {
  const { scenarios } = await json(table, "--sweep", "supply Farm =0..100", "--steps", "4");
  expect(scenarios.map(({ name }) => name)).toEqual(["0", "33.33", "66.67", "100"]);
});
