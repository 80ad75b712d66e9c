import { Workbook } from "@cj-tech-master/excelts";
import { strFromU8, unzipSync } from "fflate";
import { answerTo, readProblem } from "../../src/analysis";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { sumOf } from "../../src/problem";
import { planReport, type ReportOptions } from "../../src/report";
import { type Layout, PRINT_MARGIN, type Sheet } from "../../src/workbook";
import { plannersLanes } from "../support/planner";
import { bestPlanOf, cellsIn, foundOn, headlineIn, PAPER, sheetOf, valuesIn } from "../support/reports";

const picture = { png: "AAAA", width: 640, height: 400, description: "Flows" };
const saving = { label: "Saving", value: 1200, sentences: ["Today's plan costs more.", "One change brings most."] };

function reportOf(sheet: Sheet, options: Partial<ReportOptions> = {}) {
  const found = foundOn(sheet);
  return planReport(found, bestPlanOf(found), { messages: en, picture, saving, ...options });
}

function table(sources: number, destinations: number) {
  const shops = Array.from({ length: destinations }, (_, j) => `Brightway Distribution Centre number ${j + 1}`);
  const rows = Array.from({ length: sources }, (_, i) => [
    `Kingsmead Manufacturing - works number ${i + 1}`,
    ...shops.map((_, j) => 1 + ((i * j + 3 * i + j) % 17)),
    7 * destinations,
  ]);
  return sheetOf([[undefined, ...shops, "Supply"], ...rows, ["Demand", ...shops.map((_, j) => 5 * sources + (j % 3))]]);
}

/** The rows of each page, printed upright on Letter paper. A column's character is 5.25 points wide. */
function pagesOf(layout: Layout) {
  const { area, breaks, landscape, pagesWide } = layout.printing!;
  expect([landscape, pagesWide]).toEqual([false, 1]);
  const width = 5.25 * sumOf(Array.from({ length: area!.columns }, (_, column) => layout.columnWidths[column]));
  const height = (792 - 2 * PRINT_MARGIN) * Math.max(1, width / (612 - 2 * PRINT_MARGIN));
  const values = valuesIn(layout);
  const pages: (typeof values)[] = [];
  let room = 0;
  for (let row = 0; row < area!.rows; row++) {
    const points = layout.rowHeights[row] ?? 15;
    if (points > room || breaks.includes(row)) {
      pages.push([]);
      room = height;
    }
    room -= points;
    pages.at(-1)!.push(values[row] ?? []);
  }
  return pages;
}

const labelsIn = (rows: unknown[][]) => rows.map((row) => row?.[0]);

test.each([
  ["a list of lanes", plannersLanes()],
  ["a list of lanes with a shortage", plannersLanes(() => 7000)],
  ["a 12 × 60 table", table(12, 60)],
  ["an 8 × 10 table with long names", table(8, 10)],
  ["a 40 × 20 table", table(40, 20)],
])("%s has its answer on page one and its shipments within five pages", (_, sheet) => {
  const layout = reportOf(sheet);
  const [first, ...rest] = pagesOf(layout);
  const answer = ["Total cost", "Not delivered", "Saving", "How full each source is", "Flows"];
  expect(labelsIn(first)).toEqual(expect.arrayContaining(answer));
  expect(rest.length).toBeLessThan(5);
  const [, heading, header, ...shipments] = rest.flat();
  expect([heading[0], header.at(-1)]).toEqual(["Shipments", "Cost"]);
  expect(sumOf(shipments.map((row) => Number(row.at(-1))))).toBeCloseTo(Number(headlineIn(first, "Total cost")), 4);
  expect(layout.printing!.repeatedRow).toBe(first.length + 2);
});

test("shipments carry the user's own columns of words, and the unused lanes stay live outside the print area", () => {
  const sheet = plannersLanes();
  const layout = reportOf(sheet);
  const [shipments, , routes] = layout.lists!;
  const [header, ...rows] = valuesIn(layout).slice(shipments.row, shipments.row + shipments.rows);
  expect(header).toEqual(["From", "To", "Lane ID", "Carrier", "Mode", "Amount", "Price", "Cost"]);
  for (const [from, to, id, carrier, mode, , price] of rows)
    expect(sheet.values.find((lane) => lane![0] === id)!.slice(1, 7)).toEqual([
      from,
      to,
      carrier,
      mode,
      expect.any(Number),
      price,
    ]);
  expect([shipments.hasButtons, routes.hasButtons, routes.rows]).toEqual([true, false, sheet.values.length]);
  expect(routes.row).toBeGreaterThan(layout.printing!.area!.rows);
  expect(cellsIn(layout).some(({ row, formula }) => row > routes.row && formula?.includes("Lanes"))).toBe(true);
});

test("unmet demand stands in red between the total and the check, and its lines add up to it", () => {
  const layout = reportOf(plannersLanes(() => 7000));
  const rows = valuesIn(layout);
  expect(labelsIn(rows).slice(1, 4)).toEqual(["Total cost", "Not delivered", "Check"]);
  expect(cellsIn(layout).find(({ value }) => value === "Not delivered")!.block.style).toBe("alarm");
  const top = labelsIn(rows).indexOf("Demand that is not met") + 2;
  const lines = rows.slice(top, top + 6);
  expect(lines[5][0]).toMatch(/^\d+ others$/);
  expect(sumOf(lines.map((line) => Number(line.at(-2))))).toBe(rows[2][1]);
});

test.each([
  ["small", sheetOf(PAPER), ["Amounts to ship", "Optimality criterion Sij", "Shipments", "Flows"]],
  ["larger", table(3, 7), ["Flows", "Shipments", "Amounts to ship", "Optimality criterion Sij"]],
])("a %s table keeps both grids", (_, sheet, order) => {
  expect(labelsIn(valuesIn(reportOf(sheet))).filter((label) => order.includes(label as string))).toEqual(order);
});

test("a network has the same first page, with its sites", async () => {
  const sheet = plannersLanes();
  const found = readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name, choices: { quickest: true } });
  if (found.status !== "found") throw new Error(found.status);
  const answer = await answerTo(found);
  if (answer.kind !== "network" || !("total" in answer.result)) throw new Error("There is no plan.");
  const [first, second] = pagesOf(planReport(found, answer.result, { messages: en, picture, saving }));
  expect(labelsIn(first)).toEqual(expect.arrayContaining(["Not delivered", "Saving", en.report.sources, "Flows"]));
  expect(second[2].slice(0, 5)).toEqual(["From", "To", "Lane ID", "Carrier", "Mode"]);
});

test("a file keeps the print area, the repeated header, the filter and the picture", async () => {
  const layout = reportOf(table(3, 30));
  const [{ row, rows }] = layout.lists!;
  const bytes = writeWorkbook([layout]);
  const [sheet] = (await new Workbook().xlsx.load(bytes)).worksheets;
  expect(sheet.pageSetup).toMatchObject({
    printArea: expect.stringMatching(`^A1:.${row + rows}$`),
    printTitlesRow: `${row + 1}:${row + 1}`,
  });
  expect(sheet.getImages()).toHaveLength(1);
  expect(strFromU8(unzipSync(bytes)["xl/tables/table1.xml"])).toContain(`<autoFilter ref="A${row + 1}:E${row + rows}"`);
});
