// What is worked out once for a whole workbook, or a whole column, must not change any answer.
import { randomFrom } from "../../bench/random";
import { answerTo, readProblem } from "../../src/analysis";
import { withSpec } from "../../src/workbook";
import { sum } from "../support/problems";
import { sheetOf, snapshotOf } from "../support/snapshots";

const totalOf = async (snapshot, sheet) => (await answerTo(readProblem(snapshot, { sheet }))).result.total;

test("a network among unrelated sheets has one total, from each of its sheets and in any order", async () => {
  const network = {
    Lanes: [
      ["From", "To", "Cost"],
      ["Mill", "York", 4],
      ["Mill", "Hull", 6],
      ["Port", "York", 5],
      ["Port", "Hull", 3],
    ],
    Plants: [
      ["Plant", "Supply"],
      ["Mill", 20],
      ["Port", 30],
    ],
    Shops: [
      ["Customer", "Demand"],
      ["York", 25],
      ["Hull", 25],
    ],
  };
  const staff = Array.from({ length: 12 }, (_, k) => [
    `Team ${k}`,
    [
      ["Person", "Age"],
      [`Ann ${k}`, 30],
      [`Bob ${k}`, 41],
    ],
  ]);
  const all = [...staff.slice(0, 6), ...Object.entries(network), ...staff.slice(6)];
  for (const sheets of [all, [...all].reverse()]) {
    const snapshot = { sheets: sheets.map(([name, rows]) => sheetOf({ A1: rows }, name)), names: [] };
    for (const sheet of Object.keys(network)) expect(await totalOf(snapshot, sheet)).toBe(180);
  }
});

test("invoices and staff that share names with each other, and none with a whole table, are no part of it", async () => {
  const vendors = ["Acme", "Crane", "Acme", "Dale", "Crane", "Acme"];
  const invoices = (k) => [
    ["Invoice", "Vendor", "Amount", "Tax"],
    ...vendors.map((name, n) => [`X${k}-${n}`, name, 900 + 7 * n * k, 20 - n]),
  ];
  const staff = [["Employee", "Dept", "Salary"], ...vendors.map((name, n) => [`Ann ${n}`, name, 5000 - 37 * n])];
  const table = [
    ["Cost", "York", "Hull", "Supply"],
    ["Mill", 4, 6, 20],
    ["Port", 5, 3, 30],
    ["Demand", 25, 25],
  ];
  const sheets = [table, invoices(1), invoices(2), staff].map((rows, k) => sheetOf({ A1: rows }, `Sheet${k}`));
  expect(await totalOf({ sheets, names: [] }, "Sheet0")).toBe(180);
});

test("SUMIF over a long list takes each row once, however its shop is typed", async () => {
  const { whole } = randomFrom(4);
  const spellings = (shop) => (shop % 2 ? [`Shop ${shop}`, `SHOP ${shop}`] : [shop, `0${shop}`]);
  const routes = Array.from({ length: 1200 }, (_, k) => [spellings(k % 40)[whole(2) - 1], whole(999), 0]);
  const rows = routes.map((route, k) =>
    k < 40 ? [...route, null, spellings(k)[0], `=SUMIF(A:A,E${k + 1},C:C)`, k + 1] : route,
  );
  rows[0].push("=SUMPRODUCT(B1:B1200,C1:C1200)");
  const spec = { objective: "H1", goal: "min", changing: ["C1:C1200"], nonNegative: true };
  const constraints = [{ left: "F1:F40", sign: ">=", right: "G1:G40" }];
  const cheapest = (shop) => Math.min(...routes.filter((_, k) => k % 40 === shop).map(([, price]) => price));
  expect(await totalOf(withSpec(snapshotOf({ A1: rows }), "Data", { ...spec, constraints }), "Data")).toBe(
    sum(Array.from({ length: 40 }, (_, shop) => (shop + 1) * cheapest(shop))),
  );
});
