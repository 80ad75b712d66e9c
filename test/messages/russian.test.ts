import fc from "fast-check";
import { type Trace, trace } from "../../src";
import { readProblem } from "../../src/analysis";
import { ru, russian } from "../../src/messages/ru";
import { LOOP_METHODS, STARTS } from "../../src/method";
import { framesOf, planReport, stepsReport } from "../../src/report";
import { isResultSheet } from "../../src/workbook";
import { paper, seeded } from "../support/problems";
import { isTakenForResult, PAPER, sheetOf, valuesIn, bestPlanOf } from "../support/reports";

const labels = { sources: ["A1", "A2", "A3", "A4"], destinations: ["B1", "B2", "B3", "B4", "B5"] };
const textOf = (layout) =>
  valuesIn(layout)
    .flat()
    .filter((value) => typeof value === "string")
    .join("\n");
const latinWords = (text: string) => (text.match(/[a-z]{2,}/gi) ?? []).filter((word) => !["Sij", "min"].includes(word));
const read = (sheet, request = {}) => readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name, ...request });

function paperReport() {
  const table = read(sheetOf(PAPER, "Данные"));
  return planReport(table, bestPlanOf(table), { messages: ru });
}

test.each([
  "0 перевозок",
  "1 перевозка",
  "2 перевозки",
  "5 перевозок",
  "11 перевозок",
  "14 перевозок",
  "21 перевозка",
  "112 перевозок",
  "1,5 перевозки",
  "1,0001 перевозки",
])("a noun agrees with its number: %s", (text) =>
  expect(ru.pane.shipments({ amount: parseFloat(text.replace(",", ".")) })).toBe(text),
);

test("numbers, percentages and lists are written the Russian way", () => {
  expect([1234567.5, -0.25, 1.5e-12].map(ru.number)).toEqual(["1\u00a0234\u00a0567,5", "−0,25", "1,5e-12"]);
  expect(ru.compare.withPercent({ gap: 3, percent: 1.5 })).toContain("(1,5\u00a0%)");
  expect(ru.list([..."АБВГДЕЖЗ"])).toBe("А, Б, В, Г, Д, Е и ещё 2");
});

test("a written number reads back as itself", () => {
  const readBack = (text) => Number(text.replace(/\s/g, "").replace(",", ".").replace("−", "-"));
  fc.assert(
    fc.property(fc.integer(), (cents) => readBack(ru.number(cents / 100)) === cents / 100),
    seeded(200),
  );
});

test("every fixed text is translated, but for names and symbols", () => {
  const texts = (node) =>
    typeof node === "string" ? [node] : typeof node === "object" ? Object.values(node).flatMap(texts) : [];
  const untranslated = texts(ru).filter((text) => /[a-z]/i.test(text) && !/[а-я]/i.test(text));
  expect(new Set(untranslated)).toEqual(new Set(["Sij", "x", "Transport Solver", "help.ru.html"]));
});

test("the paper's report is in Russian, and is known for a report", () => {
  const layout = paperReport();
  expect(textOf(layout)).toContain("оптимальность доказана");
  expect(latinWords(textOf(layout))).toEqual([]);
  expect(isTakenForResult(layout)).toBe(true);
  const own = sheetOf([[ru.report.title], ...PAPER]);
  expect(isResultSheet({ sheets: [own], names: [] }, own)).toBe(false);
});

test("the paper's steps are told in Russian", () => {
  const story = framesOf(trace(paper) as Trace, labels, ru).flatMap(({ sentence, details }) => [sentence, ...details]);
  expect(story).toContain("A3 → B1 — самая дешёвая из доступных ячеек (16), ставим в неё 31.");
  expect(story.join(" ")).toMatch(/минусом: min\(\d+; \d+/);
  expect(story.join(" ")).toContain("наименьшая стоимость равна 2\u00a0953");
});

test.each(STARTS.flatMap((start) => LOOP_METHODS.map((method) => [start, method] as const)))(
  "no English is left in the steps from %s by %s",
  (start, method) => {
    for (const sense of ["min", "max"] as const) {
      const traced = trace({ ...paper, sense }, { start, method }) as Trace;
      const layout = stepsReport(traced, labels, { messages: ru, potentials: true });
      expect(latinWords(textOf(layout))).toEqual([]);
      expect(isTakenForResult(layout)).toBe(true);
    }
  },
);

test("Russian has one word for demand", () => {
  expect(JSON.stringify(russian).match(/(?<!\p{L})(?:спрос(?:а|у|ом|е)?|заяв(?:к.|ок))(?!\p{L})/giu)).toBeNull();
});
