// What the result says about rules.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";
import { filesOf, printed } from "../support/commandLine";
import { BASE } from "../support/sheetTexts";

const Lanes =
  "From,To,Cost,Distance (km),Carrier;Mill,North,4,500,Redline;Mill,South,6,90,Kestrel;Port,North,5,90,Kestrel;Port,South,3,90,Redline";
const files = filesOf({ ...BASE, Lanes });

test("a promise of service binds, and is priced by solving without it", async () => {
  const text = await printed("solve", ...files, "--within", "90% 100", "--limit", "Kestrel <= 45");
  expect(text).toContain("Total cost: 195 ");
  expect(text).toMatch(/90% within 100.*binds, and costs 20\./);
  expect(text).toMatch(/Not binding: .*Kestrel/);
  expect(text).toMatch(/Delivered within 100 km +90%/);
});

test("rules that clash are named, and the one that has no part in it is not", async () => {
  const limits = ["Kestrel >= 40", "Redline >= 40", "Distance (km) <= 99999"].flatMap((limit) => ["--limit", limit]);
  const { stdout, stderr, exitCode } = await run(["solve", ...files, ...limits], en);
  expect(exitCode).toBe(1);
  expect(stdout + stderr).toMatch(/Kestrel.*Redline/);
  expect(stdout + stderr).not.toContain("99,999");
});

test("a sweep of a limit draws cost against service", async () => {
  const json = await printed(
    "what-if",
    ...files,
    "--within",
    "90% 100",
    "--sweep",
    "limit 100 =50..100",
    "--steps",
    "3",
    "--json",
  );
  expect(JSON.parse(json).scenarios.map(({ total }) => total)).toEqual([175, 187.5, 200]);
});

test("each wagon of the example gets an order that it reaches in time", async () => {
  const example = join(__dirname, "../../examples/wagons");
  const text = await printed("solve", ...readdirSync(example).map((name) => join(example, name)));
  expect(text).toContain("Total cost: 6,880 (proven optimal)");
  expect(text).toMatch(/Moscow +Perm +Kirov +Gondola, North +2027-03-01 +2027-03-06 +3/);
  const orders = [...text.matchAll(/^\d{8} +(R-\d+)/gm)].map(([, order]) => order);
  expect(orders).toHaveLength(13);
  expect(orders.filter((order) => order === "R-101")).toHaveLength(3);
});
