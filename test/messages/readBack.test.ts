// What we write in a language, and the headers that its messages ask for, must be read back.
import { answerTo, compare, readProblem } from "../../src/analysis";
import { flowOf } from "../../src/network";
import { gridOf } from "../../src/problem";
import { comparisonReport, exampleTable, planReport, solverSetUp } from "../../src/report";
import { solveFlow } from "../../src/solver";
import { put, referenceTo } from "../../src/workbook";
import { SPOKEN } from "../support/languages";
import { cellsIn, isTakenForResult, PAPER, sheetOf, valuesIn, bestPlanOf } from "../support/reports";

const read = (sheet, request = {}) => readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name, ...request });
const totalOf = (sheet) => solveFlow(flowOf(read(sheet).problem)).total;

describe.each(SPOKEN)("in %s", (_, messages) => {
  const { report, roles, network } = messages;

  test("the example is read", () => expect(totalOf(sheetOf(valuesIn(exampleTable(messages))))).toBe(2953));

  test("a report is read as the problem that it answers, not by its plan or criterion", () => {
    const table = read(sheetOf(PAPER));
    const layout = planReport(table, bestPlanOf(table), { messages });
    expect(isTakenForResult(layout)).toBe(true);
    expect(totalOf(sheetOf(valuesIn(layout)))).toBe(2953);
  });

  test("the headers say which amounts are the supplies", () => {
    const rows = [
      ["", "Lima", "Quito", report.demand],
      ["Oslo", 4, 6, 25],
      ["Riga", 5, 3, 15],
      [report.supply, 30, 20],
    ];
    expect(flowOf(read(sheetOf(rows)).problem)).toMatchObject(gridOf([30, 20], [25, 15]));
  });

  test.each([
    [report.price, report.capacity],
    [roles.cost, report.capacities],
  ])("a route list is read under %s and %s", (price, capacity) => {
    const rows = [
      [report.to, report.from, capacity, price, undefined, report.place, report.supply, report.demand],
      ["Lima", "Oslo", 7, 4, undefined, "Oslo", 30],
      ["Quito", "Oslo", 40, 6, undefined, "Riga", 20],
      ["Lima", "Riga", 40, 5, undefined, "Lima", undefined, 25],
      ["Quito", "Riga", 40, 3, undefined, "Quito", undefined, 25],
    ];
    expect(totalOf(sheetOf(rows))).toBe(7 * 4 + 23 * 6 + 18 * 5 + 2 * 3);
  });

  test("stock is kept for a later period at its holding cost", async () => {
    const { from, to, cost, place, period, supply, demand, holdingCost } = roles;
    const rows = [
      [from, to, cost, undefined, place, period, supply, demand, holdingCost],
      ["Oslo", "Lima", 4, undefined, "Oslo", 1, 30, undefined, 2],
      ["Riga", "Lima", 9, undefined, "Riga", 2, 30, undefined, 2],
      [undefined, undefined, undefined, undefined, "Lima", 1, undefined, 10],
      [undefined, undefined, undefined, undefined, "Lima", 2, undefined, 10],
    ];
    expect((await answerTo(read(sheetOf(rows)))).result.costs).toMatchObject({ shipping: 80, holding: 20 });
  });

  test("a network's columns are read under the names of their roles", async () => {
    const { from, to, cost, truckSize, truckCost, fixedCost, minimumLoad, status, place, supply, demand } = roles;
    const rows = [
      [
        from,
        to,
        cost,
        truckSize,
        truckCost,
        fixedCost,
        minimumLoad,
        status,
        undefined,
        place,
        supply,
        roles.unitCost,
        demand,
        roles.shortageCost,
      ],
      ["Oslo", "Lima", 4, 10, 20, 7, 5, network.open, undefined, "Oslo", 30, 2],
      ["Oslo", "Quito", 6, 10, 30, 8, 5, network.open, undefined, "Riga", 10, 1],
      ["Riga", "Lima", 1, 10, 20, 9, 5, network.closed, undefined, "Lima", undefined, undefined, 25, 90],
      ["Riga", "Quito", 3, 10, 40, 6, 5, network.open, undefined, "Quito", undefined, undefined, 25, 50],
    ];
    const { result } = await answerTo(read(sheetOf(rows)));
    expect(result.costs).toMatchObject({ shipping: 160, trucks: 130, fixed: 21, handling: 70, shortage: 500 });
  });

  test.each(["min", "max"])("a Solver model set up to %s is faultless", async (sense) => {
    const data = sheetOf(PAPER);
    const { layout } = solverSetUp(read(data, { choices: { sense } }), messages);
    const model = sheetOf(valuesIn(layout), layout.name);
    for (const cell of cellsIn(layout)) if (cell.formula) put(model.formulas, cell, cell.formula);
    const { row, column } = layout.names!.find(({ name }) => name === "solver_adj")!.refersTo;
    const northWest = [
      [31, 4, 0, 0, 0],
      [0, 33, 1, 0, 0],
      [0, 0, 39, 3, 0],
      [0, 0, 0, 18, 15],
    ];
    northWest.forEach((line, i) =>
      line.forEach((amount, j) => put(model.values, { row: row + i, column: column + j }, amount)),
    );
    const names = layout.names!.map(({ name, refersTo }) => ({
      name,
      sheet: model.name,
      formula: `=${typeof refersTo === "object" ? referenceTo({ ...refersTo, sheet: model.name }) : refersTo}`,
    }));

    const comparison = await compare({ sheets: [data, model], names }, { sheet: model.name });
    const written = comparisonReport(comparison, { messages, home: model.name });
    expect(comparison.findings).toEqual([]);
    expect(valuesIn(written).flat().join()).toContain(messages.number(4381));
    expect(isTakenForResult(written)).toBe(true);
  });
});

test("a route list is read under the other words that Spanish speakers use", () => {
  const rows = [
    ["Tienda", "Planta", "Días de entrega", "Flete", "Estado", undefined, "Nombre", "Requerimiento", "Suministro"],
    ["Lima", "Oslo", 1, 4, "Activa", undefined, "Oslo", undefined, 30],
    ["Quito", "Oslo", 2, 6, "Activa", undefined, "Riga", undefined, 25],
    ["Lima", "Riga", 2, 1, "Inactiva", undefined, "Lima", 20],
    ["Quito", "Riga", 1, 3, "Activa", undefined, "Quito", 30],
  ];
  expect(totalOf(sheetOf(rows))).toBe(20 * 4 + 5 * 6 + 25 * 3);
});

test.each(["Modo", "Transportista"])("a column headed %s tells the rows of a route apart", (header) => {
  const rows = [
    ["Origen", "Destino", header, "Costo", undefined, "Lugar", "Oferta", "Demanda"],
    ["Oslo", "Lima", "Aire", 9, undefined, "Oslo", 30],
    ["Oslo", "Lima", "Mar", 4, undefined, "Lima", undefined, 20],
    ["Oslo", "Quito", "Mar", 5, undefined, "Quito", undefined, 10],
  ];
  expect(totalOf(sheetOf(rows))).toBe(20 * 4 + 10 * 5);
});
