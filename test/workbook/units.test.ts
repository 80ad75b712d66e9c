import { readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { ru } from "../../src/messages/ru";
import { describeNotice } from "../../src/report";
import { emptySheet, readNumber, saysNoLimit, type Value } from "../../src/workbook";

test.each([
  ["30 t", 30, "t"],
  ["30t", 30, "t"],
  ["30 т.", 30, "t"],
  ["30吨", 30, "t"],
  ["25 Pallets", 25, "pallet"],
  ["1,200 kg", 1200, "kg"],
  ["2.5 m³", 2.5, "m3"],
  ["120 km", 120, "km"],
  ["4 €/t", 4, "t"],
  ["$4.50 per ton", 4.5, "t"],
  ["40 руб./т", 40, "t"],
])("%s is %d in %s", (text, value, unit) => {
  expect(readNumber(text)).toMatchObject({ values: { ".": value }, unit });
});

test.each(["5 North", "3M", "1T", "Dock 5 t", "5 Ton Road", "2 €/km", "1/2 t"])("%s is no number", (text) => {
  expect(readNumber(text)).toBeUndefined();
});

test("no limit can be said in many languages, but is not found inside a name", () => {
  const words = ["Unlimited", "no limit", "без ограничений", "не ограничено", "unbegrenzt", "illimité", "无限制"];
  expect([...words, "Storage Unlimited"].filter(saysNoLimit)).toEqual(words);
});

function reading(supply: Value[], prices: Value[] = [4, 6], capacity: Value = 50) {
  const values = [
    [undefined, "Dunlow", "Supply"],
    ["Ashby", prices[0], supply[0], undefined, capacity],
    ["Birch", prices[1], supply[1], undefined, 50],
    ["Demand", 25],
  ];
  const choices = { costs: "B2:B3", supply: "C2:C3", demand: "B4", capacities: "E2:E3" };
  return readProblem({ sheets: [{ ...emptySheet("S"), values }], names: [] }, { sheet: "S", choices });
}

const said = (read: ReturnType<typeof reading>, messages = en) =>
  "notice" in read ? describeNotice(read.notice, messages, "S") : "";

test("one unit may be spelt in several ways or left out, and prices may be distances", () => {
  expect(reading(["30 t", "20 tonnes"], ["4 km", "6 km"]).status).toBe("found");
});

test("different units are refused, with both cells", () => {
  expect(said(reading(["30 t", "200 kg"]))).toMatch(
    /^C2 and C3 are in different units or currencies: “30 t” and “200 kg”/,
  );
  expect(said(reading(["30 kg", 20], ["4 €/t", 6]), ru)).toMatch(/разные единицы/);
});

test("only a capacity can be unlimited", () => {
  expect(reading([30, 20], [4, 6], "unlimited").status).toBe("found");
  expect(said(reading(["unlimited", 20]))).toMatch(/^C2 holds “unlimited” where a supply.*total demand\.$/);
});
