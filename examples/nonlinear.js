// Two Solver models that are not linear, on the same made-up shops: where to put two depots, and the shortest round trip.
const { area, block, down, solverNames, sum } = require("./solver-sheet");

/** Name, east, north and loads a week. */
const shops = [
  ["Harbour", 4, 6, 30],
  ["Old town", 12, 9, 45],
  ["Station", 9, 21, 20],
  ["University", 15, 44, 35],
  ["Hillside", 7, 52, 25],
  ["Airport", 58, 14, 40],
  ["Retail park", 66, 25, 50],
  ["Lakeside", 61, 49, 15],
];
const names = shops.map(([name]) => name);
const distance = ([, x, y], [, u, v]) => Math.hypot(x - u, y - v);

// A plan to compare: both depots are in the west.
const depots = [
  ["Depot 1", 15, 44],
  ["Depot 2", 12, 9],
];
const nearest = shops.map((shop, k) => {
  const to = (row) => `SQRT((B${8 + k}-B$${row})^2+(C${8 + k}-C$${row})^2)`;
  return { formula: `=MIN(${to(4)},${to(5)})`, value: Math.min(...depots.map((depot) => distance(shop, depot))) };
});
const driven = nearest.reduce((total, { value }, k) => total + value * shops[k][3], 0);

exports.depots = {
  name: "Depots",
  blocks: [
    block("A1", "title", [["Where to put two depots"]]),
    block("A3", "rowLabel", down(["Position, km", ...depots.map(([name]) => name)])),
    block("B3", "columnLabel", [["East", "North"]]),
    block(
      "B4",
      "number",
      depots.map((depot) => depot.slice(1)),
    ),
    block("A7", "rowLabel", down(["Shop", ...names])),
    block("B7", "columnLabel", [["East", "North", "Loads", "Km to a depot"]]),
    block(
      "B8",
      "number",
      shops.map((shop, k) => [...shop.slice(1), nearest[k]]),
    ),
    block("A17", "rowLabel", [["Km a week"]]),
    block("B17", "total", [[{ formula: "=SUMPRODUCT(D8:D15,E8:E15)", value: driven }]]),
  ],
  columnWidths: { 0: 16, 1: 12, 2: 10, 3: 10, 4: 15 },
  rowHeights: { 0: 22 },
  names: solverNames({ adj: area("B4:C5"), opt: area("B17"), typ: 2, val: 0, num: 0, eng: 1, neg: 1, ver: 3 }),
};

const km = shops.map((from) => shops.map((to) => Math.round(distance(from, to))));
const legs = shops.map((_, k) => km[k][(k + 1) % shops.length]);
const stops = shops.map((_, k) => [
  k + 1,
  { formula: `=INDEX($A$4:$A$11,B${14 + k})`, value: names[k] },
  { formula: `=INDEX($B$4:$I$11,B${14 + k},B${14 + ((k + 1) % shops.length)})`, value: legs[k] },
]);
const order = area("B14:B21");

exports.tour = {
  name: "Tour",
  blocks: [
    block("A1", "title", [["The shortest round trip"]]),
    block("A3", "rowLabel", down(["Km", ...names])),
    block("B3", "columnLabel", [names]),
    block("B4", "number", km),
    block("A13", "rowLabel", down(["Order", ...shops.map((_, k) => `Stop ${k + 1}`)])),
    block("B13", "columnLabel", [["Number", "Shop", "Km to next"]]),
    block("B14", "number", stops),
    block("A23", "rowLabel", [["Total km"]]),
    block("B23", "total", [[sum("D14:D21", legs)]]),
  ],
  columnWidths: { 0: 14, ...Object.fromEntries(shops.map((_, k) => [k + 1, 12])) },
  rowHeights: { 0: 22 },
  names: solverNames({
    adj: order,
    opt: area("B23"),
    typ: 2,
    val: 0,
    num: 1,
    lhs1: order,
    rel1: 6,
    rhs1: "AllDifferent",
    eng: 3,
    neg: 1,
    ver: 3,
  }),
};
