import fc from "fast-check";
import { checkPlan, type Trace, trace } from "../../src";
import { flowOfTable } from "../../src/library/flows";
import { stepsLines } from "../../src/cli/printSteps";
import { en } from "../../src/messages";
import { LOOP_METHODS, STARTS } from "../../src/method";
import { describePlanCheck, describePotentials, figureText, framesOf, stepsReport } from "../../src/report";
import { paper, problems, seeded } from "../support/problems";

const labels = ({ supply, demand }) => ({
  sources: supply.map((_, i) => `A${i + 1}`),
  destinations: demand.map((_, j) => `B${j + 1}`),
});
const frames = (problem, options = {}) => framesOf(trace(problem, options) as Trace, labels(problem), en);
const story = (problem, options = {}) =>
  frames(problem, options)
    .flatMap(({ sentence, details }) => [sentence, ...details])
    .join("\n");

test.each([
  "A3 → B1 has the lowest price still available, 16, so it gets 31.",
  "Tie with A3 → B5: the cell that can ship most wins.",
  "S = 22 − 36 + 18 − 16 = −12",
  "3,001 → 2,989 → 2,977 → 2,965 → 2,953",
  "It took 1 step. Degtyarev and Khodakovsky (2017) say that m + n + 3 = 12 steps are usually enough.",
])("the paper's example says: %s", (text) => expect(story(paper)).toContain(text));

test.each([
  ["contour", "Cost = 35 × 24 + 4 × 25 + 5 × 25 + 21 × 24 + 4 × 36 + 31 × 16 + 11 × 18 + 33 × 18 = 3,001"],
  ["stepping-stone", "A1 → B1: S = 40 − 24 + 25 − 22 = 19. Loop: A1 → B1 (+), A1 → B3 (−), A2 → B3 (+), A2 → B1 (−)."],
  ["modi", "A3 → B1: u3 + v1 = 16, so v1 = 16 − (−17) = 33"],
  ["modi", "A3 → B2: S = c − u3 − v2 = 30 − (−17) − 24 = 23"],
] as const)("the written steps of %s have the line %s", (method, line) =>
  expect(stepsLines(trace(paper, { method }) as Trace, labels(paper), { messages: en })).toContain(line),
);

test("a cost sum includes a closed route and a dummy", () => {
  const problem = {
    supply: [5, 5],
    demand: [5, 3],
    costs: [
      [null, 1],
      [2, -4],
    ],
  };
  const { costSum } = frames(problem, { start: "north-west" }).find(({ kind }) => kind === "start")!;
  expect(costSum).toBe("Cost = 5 × M + 0 × 1 + 3 × (−4) + 2 × 0 = 5M − 12");
});

test("no printed page ends inside a table, however tall it is", () => {
  for (const [m, n] of [
    [4, 5],
    [9, 3],
    [30, 2],
    [3, 30],
  ]) {
    const [rows, columns] = [m, n].map((count) => [...Array(count).keys()]);
    const costs = rows.map((i) => columns.map((j) => (i * i * 7 + j * j * 13 + i * j * 31) % 97));
    const problem = { supply: rows.map(() => n), demand: columns.map(() => m), costs };
    const traced = trace(problem, { method: "modi", start: "north-west" }) as Trace;
    const { blocks, printing } = stepsReport(traced, labels(problem), { messages: en });
    const tops = blocks.filter(({ style }) => style === "columnHead").map(({ row }) => row);
    expect([printing!.pagesWide, printing!.breaks.length > 0]).toEqual([1, true]);
    expect(printing!.breaks.filter((row) => tops.some((top) => row > top && row <= top + 3 * m + 1))).toEqual([]);
  }
});

test("the potentials give the contour's sum", () => {
  const { table, tableaus } = trace(paper) as Trace;
  expect(describePotentials(table, tableaus[1], { from: 0, to: 0 }, en)).toContain("40 − (−1) − 22 = 19");
});

test("figures with M read as algebra", () => {
  const figures = [
    { m: 1, rest: 0 },
    { m: 2, rest: -5 },
    { m: -1, rest: 3 },
    { m: 0, rest: -12 },
  ];
  expect(figures.map((figure) => figureText(figure, en))).toEqual(["M", "2M − 5", "−M + 3", "−12"]);
});

test("a full scan, a dummy, a tie and a table with no plan are each told", () => {
  expect(
    story({
      supply: [20, 10, 30],
      demand: [15, 20, 25],
      costs: [
        [2, 9, 7],
        [1, 8, 4],
        [5, 6, 3],
      ],
    }),
  ).toContain("all the empty cells were tested");
  expect(story({ supply: [5], demand: [3], costs: [[1]] })).toContain("Supply exceeds demand by 2");
  expect(
    story({
      supply: [2, 2],
      demand: [1, 3],
      costs: [
        [1, 1],
        [1, 1],
      ],
    }),
  ).toContain("just as good");
  expect(story({ supply: [5], demand: [5], costs: [[null]] })).toContain("still ships on A1 → B1, marked M");
});

test.each(LOOP_METHODS)("maximising by %s speaks of profit only", (method) => {
  const text = story({ ...paper, sense: "max" }, { method });
  expect(text).toContain("A4 → B1 has the greatest profit still available, 44");
  expect(text).not.toMatch(/cost|cheap|dear|lowest/);
});

test("a plan's check names the row and the column that break their limits", () => {
  const problem = {
    supply: [2, 2],
    demand: [1, 3],
    costs: [
      [1, 1],
      [1, 1],
    ],
    sense: "min" as const,
  };
  expect(
    describePlanCheck(
      checkPlan(problem, [
        [1, 2],
        [0, 2],
      ]),
      { names: ["A1", "A2", "B1", "B2"], problem: flowOfTable(problem) } as never,
      en,
    ),
  ).toEqual([
    "Your plan breaks 2 limits.",
    "A1 ships 3, more than its supply of 2.",
    "B2 receives 4, more than its demand of 3.",
  ]);
});

test("every trace is told without gaps, on blocks that do not overlap", () => {
  const ways = fc.record({ start: fc.constantFrom(...STARTS), method: fc.constantFrom(...LOOP_METHODS) });
  fc.assert(
    fc.property(problems({ limits: false }), ways, (problem, way) => {
      const traced = trace(problem, way) as Trace;
      expect(stepsLines(traced, labels(problem), { messages: en }).join()).not.toMatch(/undefined|NaN|∞/);
      const { blocks } = stepsReport(traced, labels(problem), {
        messages: en,
        potentials: true,
      });
      const places = blocks.flatMap(({ row, column, cells }) =>
        cells.flatMap((line, r) => line.map((_, c) => `${row + r},${column + c}`)),
      );
      expect(new Set(places).size).toBe(places.length);
    }),
    seeded(40),
  );
});

test.each(["contour", "modi"] as const)(
  "a 30x30 sheet by %s stays small and says which tables it leaves out",
  (method) => {
    const lines = [...Array(30).keys()];
    const costs = lines.map((i) => lines.map((j) => (i * i * 7 + j * j * 13 + i * j * 31) % 97));
    const problem = { supply: lines.map((i) => 10 + i), demand: lines.map((j) => 39 - j), costs };
    const { blocks } = stepsReport(trace(problem, { method }) as Trace, labels(problem), { messages: en });
    expect(blocks.length).toBeLessThan(3500);
    expect(blocks.some(({ cells }) => /without their tables/.test(String(cells[0][0])))).toBe(true);
  },
);
