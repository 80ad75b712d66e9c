import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readWorkbook } from "../../src/files";
import { fileWithTables, TABLES } from "../support/tables";

const ROUTES = "xl/tables/table1.xml";
const RELATIONS = "xl/worksheets/_rels/sheet2.xml.rels";

async function read(bytes: Uint8Array) {
  const reading = await readWorkbook(bytes, "a.xlsx");
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

async function readEdited(part: string, pattern: string | RegExp, replacement: string) {
  const parts = unzipSync(await fileWithTables());
  const xml = strFromU8(parts[part]);
  expect(xml).toMatch(pattern);
  return await read(zipSync({ ...parts, [part]: strToU8(xml.replace(pattern, replacement)) }, { level: 1 }));
}

test("a workbook gives its tables, with or without headers and totals", async () => {
  const { tables, sheets } = await read(await fileWithTables());
  expect(tables).toEqual(TABLES);
  expect(sheets[0].formulas).toEqual([["=SUM(Routes[Cost])"]]);
});

test.each([
  ['"R&amp;D &lt;&quot;a&quot;&gt; &amp;lt;"', 'R&D <"a"> &lt;'],
  ['"Unit_x000a_cost"', "Unit\ncost"],
  ['"_x005F_x000a_"', "_x000a_"],
  ['"Цена &#8364;&#x1F69A;"', "Цена €🚚"],
  ['"&#99999999;"', "&#99999999;"],
  [`'a > "b"'`, 'a > "b"'],
])("the column name %s is unescaped", async (written, name) => {
  const { tables } = await readEdited(ROUTES, '"Cost"', written);
  expect(tables?.[0].columns).toEqual(["From", "To", name]);
});

test.each([
  ["another inner name", ROUTES, ' name="Routes"', ' name="Table1"'],
  ["its header row counted", ROUTES, " ref=", ' headerRowCount="1" ref='],
  ["a namespace prefix", ROUTES, /<(\/?)(?=table)/g, "<$1x:"],
  ["a path from the root, in capitals", RELATIONS, "../tables", "/XL/Tables"],
  ["two pointers to it", RELATIONS, /<Relationship Id="\w+"([^>]*>)/, '$&<Relationship Id="again"$1'],
])("a table with %s is read", async (_, part, pattern, replacement) => {
  expect((await readEdited(part, pattern, replacement)).tables).toEqual(TABLES);
});

test.each([
  ["is not XML", ROUTES, /^[^]*$/, "\0<<"],
  ["is cut short", ROUTES, /name="Cost[^]*/, 'name="Co'],
  ["has no range", ROUTES, "B2:D5", "#REF!"],
  ["is wider than its columns", ROUTES, "B2:D5", "B2:XFD5"],
  ["has no room for a row", ROUTES, "B2:D5", "B2:D3"],
  ["is oversized", ROUTES, "</table>", `${" ".repeat(11e6)}</table>`],
  ["is missing", RELATIONS, "table1.xml", "gone.xml"],
])("a table that %s is left out, and the rest is read", async (_, part, pattern, replacement) => {
  const { tables, sheets } = await readEdited(part, pattern, replacement);
  expect(tables).toEqual([TABLES[1]]);
  expect(sheets[1].values[2]?.[3]).toBe(4);
});
