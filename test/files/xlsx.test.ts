import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { sheetOf } from "../support/reports";

/** Of a file with these rows on its second sheet, in which style 1 is the format 0.00. */
function readingOf(rows: string) {
  const parts = unzipSync(writeWorkbook([], [{ ...sheetOf([[7]], "First"), formats: [["0.00"]] }, sheetOf([[1]])]));
  const path = "xl/worksheets/sheet2.xml";
  parts[path] = strToU8(strFromU8(parts[path]).replace(/<row.*<\/row>/, rows));
  return readWorkbook(zipSync(parts), "a.xlsx");
}

const sheetWith = async (rows: string) => (await readingOf(rows)).snapshot.sheets[1];

test("every number has its own format, among formulas and other cells", async () => {
  const { values, formats, formulas } = await sheetWith(
    '<row r="1"><c r="A1" s="1"><v>1</v></c><c r="B1"><v>-2.5E-3</v></c><c r="C1" s="1" t="n"><v>3</v></c></row>' +
      '<row r="2"><c r="A2" s="0"><v>4</v></c><c r="B2" s="0"><v>5</v></c><c r="C2"><f>A2+B2</f><v>9</v></c></row>' +
      '<row r="3"><c r="A3" t="b"><v>1</v></c><c r="C3" s="1"><v>6</v></c></row>',
  );
  expect(values).toEqual([
    [1, -0.0025, 3],
    [4, 5, 9],
    [true, undefined, 6],
  ]);
  expect(formats).toEqual([["0.00", undefined, "0.00"], undefined, [undefined, undefined, "0.00"]]);
  expect(formulas).toEqual([undefined, [undefined, undefined, "=A2+B2"]]);
});

test("a cell with no address follows the number before it", async () => {
  const { values } = await sheetWith('<row r="1"><c r="B1"><v>1</v></c><c><v>2</v></c></row>');
  expect(values).toEqual([[undefined, 1, 2]]);
});

test("a number past the last row is refused, whatever row it stands in", async () => {
  expect((await readingOf('<row r="1"><c r="A2000000"><v>1</v></c></row>')).fault).toBe("tooLarge");
});

test("text in runs, in CDATA or under a prefix is read whole, without its guide to speech", async () => {
  const { values } = await sheetWith(
    "<x:row><x:c t='inlineStr'><x:is><r><t>Leeds</t></r><r><t xml:space='preserve'> &amp; York</t></r><rPh><t>no</t></rPh></x:is></x:c>" +
      '<c t="str"><v><![CDATA[a<b]]></v></c><!-- <c><v>9</v></c> --><c t="d"><v>2026-01-01T12:00:00</v></c><c t="e"><v>#N/A</v></c></x:row>',
  );
  expect(values).toEqual([["Leeds & York", "a<b", 46023.5, { error: "#N/A" }]]);
});

test("a sheet that breaks off is damaged, and not merely short", async () => {
  expect((await readingOf('<row r="1"><c r="A1"><v>1</v></c></row><!--')).fault).toBe("damaged");
});
