// An offer that was taken, on a table that then grows.
import { choicesFor } from "../../src/taskpane/state/offers";
import { addressOf } from "../../src/workbook";
import { outcomeOf, snapshotOf } from "../support/snapshots";

const _ = null;
const JOBS = [
  [_, "Wiring", "Plumbing", "Tiling"],
  ["Ana", 4, 1, 3],
  ["Ben", 2, 7, 5],
  ["Dev", 3, 2, 9],
];

/** What the pane makes of the sheet, once the offer for these prices has been taken and the cells typed. */
function after(blocks, prices, typed) {
  const { candidates } = outcomeOf(snapshotOf(blocks));
  const offer = candidates.find((one) => addressOf(one.prices, "Data") === prices);
  const outcome = outcomeOf(snapshotOf({ ...blocks, ...typed }), { choices: choicesFor(offer, candidates, "Data") });
  return outcome.message ?? addressOf(outcome.origin.costs, "Data");
}

test.each([
  ["nothing", {}, "B2:D4"],
  ["a row", { A5: [["Eve", 1, 1, 1]] }, "B2:D5"],
  ["a column", { E1: [["Painting"], [2], [8], [1]] }, "B2:E4"],
  ["half a row", { A5: [["Eve", 1]] }, "B2:D5"],
  ["a row with no name", { B5: [[1, 1, 1]] }, expect.stringContaining("Give the Costs")],
  ["a row with a forbidden pair", { A5: [["Eve", 1, "x", 1]] }, "B2:D5"],
  ["a note", { A6: [["Checked by Eve"]] }, "B2:D4"],
  ["a row of totals", { A5: [["Total", 9, 10, 17]] }, expect.stringContaining("Give the Costs")],
  ["a slip", { C3: [["soon"]] }, expect.stringContaining("C3")],
])("an assignment with %s typed is read whole, or asked about", (_, typed, expected) => {
  expect(after({ A1: JOBS }, "B2:D4", typed)).toEqual(expected);
});

test("of two assignments, the one that was taken grows", () => {
  expect(after({ A1: JOBS, G1: JOBS }, "H2:J4", { G5: [["Eve", 1, 1, 1]] })).toBe("H2:J5");
});

test("an assignment that can no longer be made out does not give way to another table", () => {
  const other = [
    [_, "Leeds", "York", "Supply"],
    ["Mill", 4, 6, 30],
    ["Farm", 5, 3, 20],
    ["Demand", 25, 25],
  ];
  expect(after({ A1: JOBS }, "B2:D4", { A5: [["Total", 9, 10, 17]], A12: other })).toContain("Give the Costs");
});

describe("of two readings of one table", () => {
  const tableOf = (heads, rows) => ({
    A1: [[_, "Leeds", "York", "Hull", ...heads], ...rows, ["Demand", 250, 250, 150]],
  });
  const ROWS = [
    ["Mill", 4, 6, 9, 300, 400],
    ["Farm", 5, 3, 7, 301, 399],
    ["Port", 8, 2, 6, 302, 398],
  ];

  test.each([[["Supply", "Supply"]], [["May", "June"]]])("under %s, each is read until the table grows", (heads) => {
    const { candidates } = outcomeOf(snapshotOf(tableOf(heads, ROWS)));
    expect(candidates).toHaveLength(2);
    for (const offer of candidates) {
      const choices = choicesFor(offer, candidates, "Data");
      const { costs, supply } = outcomeOf(snapshotOf(tableOf(heads, ROWS)), { choices }).origin;
      expect([addressOf(costs), addressOf(supply)]).toEqual([offer.choices.costs, offer.choices.supply]);
      const grown = outcomeOf(snapshotOf(tableOf(heads, [...ROWS, ["Yard", 7, 5, 2, 280, 390]])), { choices });
      const areas = grown.candidates?.map(({ prices }) => prices) ?? [grown.origin.costs];
      expect([...new Set(areas.map(({ rows }) => rows))]).toEqual([4]);
    }
  });
});
