import { outcomeOf, snapshotOf } from "../support/snapshots";

const table = (price = 3, supply = "Supply", demand = "Demand") => [
  [null, "York", "Bath", supply],
  ["Leeds", 4, 6, 30],
  ["Derby", 5, price, 20],
  [demand, 25, 25],
];

test.each(["Non-profit deliveries", "A not-for-profit food bank"])("the title %s sets no goal", (title) => {
  expect(outcomeOf(snapshotOf({ A1: [[title]], A3: table() }))).toMatchObject({ total: 190, warnings: [] });
});

test("a note that forbids an open route is a question, until the route is closed", () => {
  const note = [["Note: Derby cannot ship to Bath."]];
  expect(outcomeOf(snapshotOf({ A1: table(), A7: note })).message).toBe(
    "The note in A7 speaks of Derby and Bath, but notes are not read. If it closes their route, type x as its price.",
  );
  expect(outcomeOf(snapshotOf({ A1: table("x"), A7: note })).warnings).toEqual([]);
});

test("a table's supplies and demands in units that cannot be converted are refused", () => {
  expect(outcomeOf(snapshotOf({ A1: table(3, "Supply, t", "Demand, pallets") })).message).toBe(
    "D1 and A4 are in different units or currencies: “Supply, t” and “Demand, pallets”. Give them all in one.",
  );
});
