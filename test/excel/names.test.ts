import { readWorkbook, writeLayout } from "../../src/excel";
import { inEnglish } from "../../src/excel/localFormulas";
import type { Layout } from "../../src/workbook";
import { openExcel } from "../support/excel";
import { layoutOf, open } from "./user";

const model: Layout = {
  ...layoutOf([[1, 2]]),
  name: "Bob's model",
  names: [
    { name: "solver_adj", refersTo: { row: 0, column: 0, rows: 1, columns: 2 } },
    { name: "solver_eng", refersTo: 2 },
    { name: "solver_rhs1", refersTo: 'a "word"' },
  ],
};

test("a layout's names are hidden, and belong to the sheet that it was given", async () => {
  const excel = await open("1.7");
  await writeLayout(model);
  const { sheet } = await writeLayout(model);
  expect(sheet).not.toBe(model.name);
  expect(excel.names().filter((name) => name.sheet === sheet)).toEqual([
    { name: "solver_adj", sheet, visible: false, formula: `='${sheet.replace("'", "''")}'!$A$1:$B$1` },
    { name: "solver_eng", sheet, visible: false, formula: "=2" },
    { name: "solver_rhs1", sheet, visible: false, formula: '="a ""word"""' },
  ]);
});

test("whichever trip fails, the sheet has all its names or is taken back, and a failure to hide is let go", async () => {
  const outcomes = new Set<string>();
  for (let trip = 6; trip > 0; trip--) {
    const excel = await open("1.7");
    excel.failBatch(trip);
    const written = await writeLayout(model).catch(() => undefined);
    expect(excel.sheetNames().includes(model.name)).toBe(written !== undefined);
    if (written) expect(excel.names()).toHaveLength(3);
    outcomes.add(!written ? "refused" : excel.names()[0].visible ? "visible" : "hidden");
  }
  expect([...outcomes].sort()).toEqual(["hidden", "refused", "visible"]);
});

describe("a name's formula", () => {
  async function read(formula: string, listSeparator: "," | ";" = ",") {
    await openExcel({ sheets: { Data: [[1]] }, names: [{ name: "Mine", formula }], switches: { listSeparator } });
    const [{ formula: given, isUnclear }] = (await readWorkbook()).snapshot.names;
    return isUnclear ? "unclear" : given;
  }

  test.each([
    "=Data!$A$1*0.5",
    "=ROUND(Data!$A$1*1.25,1)",
    "=Data!$A$1,Data!$C$1",
    '=IF(Data!$A$1="1,5;",2.5,0)',
    "=2.5",
  ])("%s comes back in English whatever the separators", async (formula) =>
    expect([await read(formula), await read(formula, ";")]).toEqual([formula, formula]),
  );

  test.each(["=Data!$B1", "=Data!B$1", "=SUM(Data!$A$1:A2)", "=Data!A:A", "=SUM(Data!$A$1:$A$3*1,5)"])(
    "%s is not taken at its word",
    async (formula) => expect(await read(formula)).toBe("unclear"),
  );

  test.each(["=Data!$A:$A", "=Data!$2:$3", "=Data!Rate", '="Data!A1"', "=Data!Q1_total"])(
    "%s is not relative",
    async (formula) => expect(await read(formula)).toBe(formula),
  );

  test.each([
    ["=СМЕЩ(Лист1!$A$1;0;0;СЧЁТЗ(Лист1!$A:$A);1)", "=OFFSET(Лист1!$A$1,0,0,COUNTA(Лист1!$A:$A),1)"],
    ["=SUMME('a;b 1,5'!$A$1:$A$3)*1,5", "=SUM('a;b 1,5'!$A$1:$A$3)*1.5"],
    ["=DESREF(Hoja1!$A$1,1,2,CONTARA(Hoja1!$A:$A))", "=OFFSET(Hoja1!$A$1,1,2,COUNTA(Hoja1!$A:$A))"],
    ["=Suma+SOMA(Rotas[1,5])", "=Suma+SUM(Rotas[1,5])"],
    ["={1,2,3}", "={1,2,3}"],
  ])("%s is translated", (local, formula) => expect(inEnglish(local)).toEqual({ formula, isCertain: true }));

  test.each(["={1,5;2,5}", "={1.2.3}", "=INDEX({1\\2};1)"])("the array in %s may have several shapes", (local) =>
    expect(inEnglish(local).isCertain).toBe(false),
  );
});
