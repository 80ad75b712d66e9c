// The built functions.js, called as the preview calls it. `npm test` builds it first.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { tokenizer } from "acorn";
import { Linter } from "eslint";
import fc from "fast-check";
import { CellError, loadFunctions } from "../../preview/host";
import { solve } from "../../src";
import { readNumber } from "../../src/workbook";
import { TRANSLATIONS } from "../support/languages";
import { outcomeOf, snapshotOf } from "../support/snapshots";

const ADDIN = process.env.ADDIN_DIR ?? join(__dirname, "../../dist/addin");
// All read at once, because a build that starts while these tests run replaces the folder's files.
const files = new Map(
  readdirSync(ADDIN)
    .filter((file) => /^(functions|index)\./.test(file))
    .map((file) => [file, readFileSync(join(ADDIN, file), "utf8")]),
);
const built = (file) => files.get(file);
const metadata = JSON.parse(built("functions.json"));

function excel(options = {}) {
  const functions = loadFunctions(built("functions.js"), metadata, { namespace: "T", ...options });
  return Object.fromEntries(functions.map(({ name, call }) => [name.slice(2), call]));
}

const { PLAN, COST, CRITERION, SHIPMENTS } = excel();
const older = excel({ blanksAsZero: true });
const _ = null;
const column = (...amounts) => amounts.map((amount) => [amount]);
const error = (code, text) => ({ code, message: expect.stringContaining(text) });
const COSTS = [
  [4, 6, 9],
  [5, 3, 2],
];
const [SUPPLY, DEMAND] = [column(20, 30), [[25, 15, 10]]];

test("the four functions describe one plan", () => {
  expect(COST(COSTS, SUPPLY, DEMAND)).toBe(170);
  expect(PLAN(COSTS, SUPPLY, DEMAND)).toEqual([
    [20, 0, 0],
    [5, 15, 10],
  ]);
  expect(CRITERION(COSTS, SUPPLY, DEMAND)).toEqual([
    [0, 4, 8],
    [0, 0, 0],
  ]);
  expect(SHIPMENTS(COSTS, SUPPLY, DEMAND)).toEqual([
    [1, 1, 20],
    [2, 1, 5],
    [2, 2, 15],
    [2, 3, 10],
  ]);
});

test("amounts may be rows or columns, and prices may have their sources in columns", () => {
  expect(COST(COSTS, [[20, 30]], column(25, 15, 10))).toBe(170);
  expect(
    PLAN(
      [
        [4, 5],
        [6, 3],
        [9, 2],
      ],
      SUPPLY,
      DEMAND,
    ),
  ).toEqual([
    [20, 5],
    [0, 15],
    [0, 10],
  ]);
});

test("the sense and the capacities count", () => {
  expect(COST(COSTS, SUPPLY, DEMAND, "Max")).toBe(290);
  expect(
    COST(COSTS, SUPPLY, DEMAND, undefined, [
      [15, "-", _],
      [_, _, _],
    ]),
  ).toBe(190);
});

test("marks, blanks, text numbers and spacing lines are read as the pane reads them", () => {
  const given = [
    [
      ["$4", "x", _],
      [_, _, _],
      ["5,0", 3, 2],
    ],
    column("20", _, 30),
    DEMAND,
  ];
  expect(CRITERION(...given)).toEqual([
    [0, "x", "x"],
    ["", "", ""],
    [0, 0, 0],
  ]);
  expect(SHIPMENTS(...given)[1]).toEqual([3, 1, 5]);
});

test.each([
  ["Costs (row 2, column 3) holds “two”", [[COSTS[0], [5, 3, "two"]], SUPPLY, DEMAND]],
  ["Demand (entry 2) holds −15", [COSTS, SUPPLY, [[25, -15, 10]]]],
  ["Supply (entry 2) is blank", [COSTS, column(20, _), DEMAND]],
  ["Demand (1 × 2) has 2 cells", [COSTS, SUPPLY, [[25, 25]]]],
  ["Capacities (1 × 1) must have the shape of Costs", [COSTS, SUPPLY, DEMAND, "min", 5]],
  ["“best” is not a goal", [COSTS, SUPPLY, DEMAND, "best"]],
])("bad input gives #VALUE!: %s", (text, given) => {
  expect(COST(...given)).toMatchObject(error("#VALUE!", text));
});

test("no plan is #N/A with the reason", () => {
  expect(
    PLAN(
      [
        [4, 6, "x"],
        [5, 3, "x"],
      ],
      SUPPLY,
      DEMAND,
    ),
  ).toMatchObject(error("#N/A", "There is no plan. Destination 3 needs 10"));
  expect(SHIPMENTS(4, 0, 0)).toMatchObject(error("#N/A", "Nothing is shipped"));
});

test("a dummy line of zeros that makes the totals equal is taken as it is, but no other line of zeros", () => {
  const costs = [
    [4, 6, 0],
    [5, 3, 0],
  ];
  expect(COST(costs, [[30], [20]], [[20, 20, 10]])).toBe(140);
  expect(COST(costs, [[30], [25]], [[20, 20, 10]])).toMatchObject(error("#VALUE!", "is 0 or blank"));
});

test("a 0 that the plan depends on must be shown to be real", () => {
  const costs = (first, last = 9) => [[first, 6, last], COSTS[1]];
  expect(COST(costs(0), SUPPLY, DEMAND)).toMatchObject(error("#VALUE!", "Costs (row 1, column 1) is 0 or blank"));
  expect(COST(costs("0"), SUPPLY, DEMAND)).toBe(90);
  expect(COST(costs(0), SUPPLY, DEMAND, "min zeros")).toBe(90);
  expect(COST(costs(0, _), SUPPLY, DEMAND)).toBe(90);
  expect(
    older.COST(COSTS, SUPPLY, DEMAND, "min", [
      [_, 50, 50],
      [50, 50, 50],
    ]),
  ).toMatchObject(error("#VALUE!", "Capacities (row 1, column 1)"));
});

test("where blanks arrive as 0, the total is the true one or is refused", () => {
  const grid = (most) =>
    fc.array(fc.array(fc.option(fc.nat(most)), { minLength: 3, maxLength: 3 }), { minLength: 2, maxLength: 2 });
  let answered = 0;
  fc.assert(
    fc.property(grid(9), grid(40), fc.constantFrom("min", "max"), (costs, capacities, sense) => {
      const total = older.COST(costs, column(40, 40), [[9, 5, 7]], sense, capacities);
      if (total.code === "#VALUE!") return;
      answered++;
      const truth = solve({ costs, supply: [40, 40], demand: [9, 5, 7], sense, capacities });
      expect(total.code ?? total).toBe(truth.total ?? "#N/A");
    }),
    { seed: 6, numRuns: 500 },
  );
  expect(answered).toBeGreaterThan(50);
});

test("an engine without BigInt loads the functions, and they say what is wrong", () => {
  expect(excel({ without: ["BigInt", "Intl"] }).COST(COSTS, SUPPLY, DEMAND)).toMatchObject(
    error("#N/A", "Update Excel"),
  );
});

test.each([
  ["functions", "−1,234.5", "has 4 cells", "Destination 1 and Destination 2 need 40"],
  ["functions.ru", "−1\u00a0234,5", "содержит 4 ячейки", "Потребитель 1 и Потребитель 2 нужно доставить 40"],
])("%s.js calculates, and words numbers, plurals and lists, without Intl", (name, number, plural, list) => {
  const script = built(`${name}.js`);
  const { call } = loadFunctions(script, metadata, { namespace: "T", without: ["Intl"] }).find(
    ({ name }) => name === "T.COST",
  );
  const closed = [
    ["x", "x", 9],
    [5, 3, 2],
  ];
  expect(call(COSTS, SUPPLY, DEMAND)).toBe(170);
  expect(call(COSTS, column(20, -1234.5), DEMAND)).toMatchObject(error("#VALUE!", number));
  expect(call(COSTS, column(1, 2, 3, 4), DEMAND)).toMatchObject(error("#VALUE!", plural));
  expect(call(closed, SUPPLY, DEMAND)).toMatchObject(error("#N/A", list));
  expect(script).not.toMatch(/\bIntl\b|toLocale|localeCompare/);
});

/** What a V8 built without ICU lacks. There, a pattern with the flags i and u may not fold case. */
const WITHOUT_ICU = String.raw`
  for (const name of ["Intl", "console", "WebAssembly"]) delete globalThis[name];
  String.prototype.normalize = function () { return String(this); };
  const construct = (Pattern, [source, flags = ""]) => {
    if (/\\p\{/i.test(source)) throw new SyntaxError("Invalid property name");
    return new Pattern(source, flags.includes("u") ? flags.replace("i", "") : flags);
  };
  RegExp = new Proxy(RegExp, { construct, apply: (Pattern, _, given) => construct(Pattern, given) });`;

describe.each([
  ["functions.js", "Supply (entry 2) holds −1,234.5", "Destination 1 and Destination 2 need 40"],
  ["functions.ru.js", "−1\u00a0234,5", "Потребитель 1 и Потребитель 2 нужно доставить 40"],
])("%s, in an engine with nothing but the language and no Unicode data,", (script, negative, noPlan) => {
  const functions = {};
  const engine = vm.createContext({
    CustomFunctions: {
      associate: (id, implementation) => (functions[id] = implementation),
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  vm.runInContext(WITHOUT_ICU, engine);
  vm.runInContext(built(script), engine);
  const call = (id, costs, supply = SUPPLY, demand = DEMAND, capacities = null) => {
    try {
      return functions[id](costs, supply, demand, null, capacities);
    } catch (thrown) {
      return thrown;
    }
  };
  const priceOf = (typed) => call("COST", [[typed]], [[1]], [[1]]);

  test("has no pattern that needs such data", () => {
    expect(built(script).match(/\\p\{\w*/gi)).toBeNull();
    const flags = [...tokenizer(built(script), { ecmaVersion: 2020 })].map(({ value }) => value?.flags ?? "");
    expect(flags.join("")).not.toContain("u");
  });

  test("calculates and gives its reasons", () => {
    for (const [id, expected] of Object.entries({ COST, PLAN, CRITERION, SHIPMENTS }))
      expect(call(id, COSTS)).toEqual(expected(COSTS, SUPPLY, DEMAND));
    expect(call("COST", COSTS, column(20, -1234.5))).toMatchObject(error("#VALUE!", negative));
    expect(call("COST", [["x", "x", 9], COSTS[1]])).toMatchObject(error("#N/A", noPlan));
  });

  test("reads prices typed as text", () => {
    const typed = ["1\u00a0200\u00a0€", "1\u202f200 РУБ.", "１２００", "￥1200", "1200 ₽ ЗА Т", "1200 $/м³"];
    expect(typed.map(priceOf)).toEqual(typed.map(() => 1200));
  });

  test("passes over every currency sign and invisible character", () => {
    const signs = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
      .filter((sign) => /[\p{Sc}\p{Cf}]/u.test(sign))
      .filter((sign) => readNumber(`12${sign}`));
    expect(signs.filter((sign) => priceOf(`12${sign}`) !== 12)).toEqual([]);
  });

  test.each(["30 т", "30 ТОНН", "30吨", "30 톤", "30 طن", "30 Stück", "30 tấn"])("reads a supply of %s", (typed) => {
    expect(call("COST", [[2]], [[typed]], [[30]])).toBe(60);
  });

  test("takes 30Т for a code, as the pane does", () => {
    expect(call("COST", [[2]], [["30Т"]], [[30]])).toMatchObject(error("#VALUE!", "30Т"));
  });

  test.each(["Х", "НЕТ", "Ｘ"])("closes a route marked %s", (mark) => {
    expect(call("COST", [[mark], [7]], column(1, 1), [[1]])).toBe(7);
  });

  test("reads a capacity in words", () => {
    expect(call("COST", [[2]], [[30]], [[30]], [["Без ограничений"]])).toBe(60);
  });
});

test("the functions carry none of the pane's, the reports' or the audit's sentences", () => {
  expect(built("functions.js")).not.toMatch(/Insert the example|Amounts to ship|Simplex LP/);
});

test.each(TRANSLATIONS)(
  "the script for %s gives the same answers, and its reasons in that language",
  (language, { functions, number }) => {
    const load = (options = {}) =>
      loadFunctions(built(`functions.${language}.js`), JSON.parse(built(`functions.${language}.json`)), {
        namespace: "T",
        ...options,
      }).find(({ name }) => name === "T.COST");
    expect(load().description).toBe(functions.help.COST);
    expect(load().call(COSTS, SUPPLY, DEMAND)).toBe(170);
    expect(load().call(COSTS, column(20, -1234.5), DEMAND)).toMatchObject(error("#VALUE!", number(-1234.5)));
    expect(load({ without: ["BigInt"] }).call(COSTS, SUPPLY, DEMAND)).toMatchObject(error("#N/A", functions.oldEngine));
  },
);

test.each(["functions.js", "functions.ru.js"])("%s has no syntax newer than ES2017", (script) => {
  const findings = new Linter().verify(built(script), { languageOptions: { ecmaVersion: 2017 } });
  expect(findings.filter(({ fatal }) => fatal)).toEqual([]);
});

test("every function has a help page", () => {
  for (const { name, helpUrl } of metadata.functions) {
    expect(built(new URL(helpUrl).pathname.slice(1))).toContain(`TRANSPORT.${name}(`);
  }
});

test.each([
  ["B7", "B11"],
  ["G2", "K2"],
  ["B6", "B9"],
  ["F2", "J2"],
  ["B5", "B7"],
])("a table with a plan spilled at %s and its criterion at %s is still one table", (plan, criterion) => {
  const table = [
    [_, "Leeds", "York", "Hull", "Supply"],
    ["Mill", ...COSTS[0], 20],
    ["Farm", ...COSTS[1], 30],
    ["Demand", ...DEMAND[0]],
  ];
  const [sheet] = snapshotOf({
    [plan]: [["=TRANSPORT.PLAN(B2:D3,E2:E3,B4:D4)"]],
    [criterion]: [["=TRANSPORT.CRITERION(B2:D3,E2:E3,B4:D4)"]],
  }).sheets;
  const snapshot = snapshotOf({
    A1: table,
    [plan]: PLAN(COSTS, SUPPLY, DEMAND),
    [criterion]: CRITERION(COSTS, SUPPLY, DEMAND),
  });
  snapshot.sheets[0].formulas = sheet.formulas;
  expect(outcomeOf(snapshot)).toMatchObject({
    status: "found",
    problem: { grid: { sources: 2, destinations: 3 } },
    total: 170,
  });
});
