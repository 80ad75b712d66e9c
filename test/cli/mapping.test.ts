import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { en } from "../../src/messages";
import { BASE } from "../support/sheetTexts";

const folder = mkdtempSync(join(tmpdir(), "mapping-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const SHEETS = { ...BASE, Plants: "Plant,Supply,Quota;Mill,60,20;Port,60,45" };
const files = Object.entries(SHEETS).map(([name, text]) => saved(`${name}.csv`, text.replaceAll(";", "\n")));
const solve = async (...options) => JSON.parse((await run(["solve", ...files, ...options, "--json"], en)).stdout);

test("the suggested options answer a question, and what they leave out is named", async () => {
  const { status, suggested } = await solve();
  expect(status).toBe("unclear");
  expect(await solve(...suggested)).toMatchObject({
    total: 175,
    unused: [{ sheet: "Plants", range: "C2:C3", label: "Quota" }],
  });
});

test("a mapping is saved during a question, edited and read back, and --role outranks it", async () => {
  const file = join(folder, "edited.json");
  await solve("--save-mapping", file);
  const mapping = JSON.parse(readFileSync(file, "utf8"));
  expect(mapping.tables[1].columns).toEqual({ Plant: { role: "place" }, Supply: { role: "supply" }, Quota: {} });
  Object.assign(mapping.tables[1].columns, { Supply: { role: "unused" }, Quota: { role: "supply" } });
  writeFileSync(file, JSON.stringify(mapping));
  expect((await solve("--mapping", file)).total).toBe(180);
  expect((await solve("--mapping", file, "--role", "Quota=unused", "--role", "Supply=supply")).total).toBe(175);
  expect((await solve("--save-mapping", file)).message).toContain("--force");
});

test("a mapping that is saved with --ignore-rest keeps the answers", async () => {
  const file = join(folder, "answered.json");
  await solve("--ignore-rest", "--save-mapping", file);
  expect((await solve("--mapping", file)).total).toBe(175);
});

test.each([
  ["{", "is not valid JSON"],
  ['{ "version": 2 }', "at version"],
  [
    '{ "version": 1, "tables": [{ "sheet": "Plants", "columns": { "Quota": { "role": "limit" } } }] }',
    '"limit" at tables.0.columns.Quota.role',
  ],
])("the mapping %s is refused", async (text, words) => {
  expect((await solve("--mapping", saved("bad.json", text))).message).toContain(words);
});
