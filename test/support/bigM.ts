// Small models with a big M, of the kinds that people write. A row means
//   x·amounts + y·switches  relation  limit + M × (ms + msOn·switches).
import { randomFrom } from "../../bench/random";
import { columnName } from "../../src/workbook";
import { workbookOf } from "./models";

/** A list with these values at these places. */
const at = (...pairs) => pairs.reduce((list, [k, value]) => Object.assign(list, { [k]: value }), []);

function drawing(seed) {
  const { real, whole } = randomFrom(seed);
  const pick = (...some) => some[whole(some.length) - 1];
  const some = (count, make) => Array.from({ length: count }, (_, k) => make(k));
  const [isWhole, unit] = pick(
    [true, 1],
    [true, 1],
    [false, 1],
    [false, 1],
    [false, 0.01],
    [false, 0.1],
    [false, 1000],
  );
  return {
    real,
    whole,
    pick,
    some,
    size: (most) => Number((whole(most) * unit).toFixed(2)),
    amount: (cost) => ({ cost, whole: isWhole && real() < 0.8 }),
  };
}

export const onlyIf = (k, y = k) => ({ x: at([k, 1]), relation: "<=", limit: 0, msOn: at([y, 1]) });

/** The row has to hold only while all these switches have this value. */
export function when(value, switches, row) {
  const way = row.relation === "<=" ? 1 : -1;
  return { ...row, ms: way * value * switches.length, msOn: at(...switches.map((k) => [k, value ? -way : way])) };
}

export const KINDS = {
  "fixed charges"({ whole, pick, some, size, amount }) {
    const n = 1 + whole(3);
    const needs = some(whole(2), () => ({
      x: some(n, () => whole(9)),
      relation: pick(">=", ">=", "="),
      limit: size(90),
    }));
    return {
      sense: "min",
      amounts: some(n, () => amount(pick(0, whole(20), whole(20)))),
      switches: some(n, () => ({ cost: pick(1, 1, 1e4) * whole(150) })),
      rows: [...needs, ...some(n, onlyIf)],
    };
  },

  "minimum lots"({ whole, some, size, amount }) {
    const n = 1 + whole(3);
    const stocks = some(2, () => ({ x: some(n, () => whole(9)), relation: "<=", limit: size(300) }));
    const lots = some(n, (k) => ({ x: at([k, 1]), y: at([k, -size(40)]), relation: ">=", limit: 0 }));
    return {
      sense: "max",
      amounts: some(n, () => amount(whole(20))),
      switches: some(n, () => ({ cost: 1 - whole(60) })),
      rows: [...stocks, ...lots, ...some(n, onlyIf)],
    };
  },

  /** Only the objective keeps a job from starting ever later, and it leaves out some. */
  "jobs in turn"({ whole, pick, some, size, amount }) {
    const lengths = some(3, () => size(9));
    const after = (i, j) => ({ x: at([i, 1], [j, -1]), relation: ">=", limit: lengths[j] });
    const turns = [0, 1, 2].flatMap((i) => [when(1, [i], after(i, (i + 1) % 3)), when(0, [i], after((i + 1) % 3, i))]);
    const dates = some(whole(3), (k) => ({ x: at([k, 1]), relation: pick(">=", "<="), limit: size(9) }));
    return {
      sense: "min",
      amounts: some(3, () => amount(whole(6) - 1)),
      switches: some(3, () => ({ cost: 0 })),
      rows: [...turns, ...dates],
    };
  },

  /** Nothing bounds the amounts but the rows that may be switched off. */
  "some of the rows"({ whole, pick, some, size, amount }) {
    const [n, count] = [1 + whole(2), 1 + whole(3)];
    const [sense, relation] = pick(["max", "<="], ["max", "<="], ["min", ">="]);
    const rows = some(count, (k) => when(1, [k], { x: some(n, () => whole(9)), relation, limit: size(90) }));
    return {
      sense,
      amounts: some(n, () => amount(whole(20))),
      switches: some(count, () => ({ cost: whole(9) - 5 })),
      rows: [...rows, { y: some(count, () => 1), relation: pick("=", ">="), limit: whole(count - 1) }],
    };
  },

  /** What the switch has to let through is small beside the model's own figures. */
  "a small shortfall"({ whole, pick, some, amount }) {
    const own = pick(1e3, 1e5, 1e6, 1e7) * whole(9);
    return {
      sense: "min",
      amounts: some(3, (k) => amount(k && whole(20))),
      switches: some(2, () => ({ cost: whole(150) })),
      rows: [
        { x: [1, 1, 1], relation: pick("=", ">="), limit: own + whole(20) },
        { x: [1], relation: "<=", limit: own },
        onlyIf(1, 0),
        onlyIf(2, 1),
      ],
    };
  },

  /** M is the cost of falling short, and may be nowhere else. */
  penalties(draw) {
    const model = KINDS["fixed charges"](draw);
    const { amounts, switches, rows } = model;
    rows[0].x.push(1);
    const stock = { x: amounts.map(() => draw.whole(5)), relation: "<=", limit: draw.size(60) };
    const few = { y: switches.map(() => 1), relation: "<=", limit: draw.whole(2) };
    const sized = rows.map((row) =>
      row.msOn ? { ...row, msOn: undefined, y: row.msOn.map(() => -draw.size(40)) } : row,
    );
    return { ...model, amounts: [...amounts, { penalty: true }], rows: [...draw.pick(rows, sized), stock, few] };
  },

  /** Any signs, and so models with no plan, with no end, and with an optimum as large as M. */
  anything({ real, whole, pick, some, size, amount }) {
    const [n, count] = [1 + whole(3), whole(4)];
    const any = () => whole(count) - 1;
    const plain = (relation = pick("<=", ">=")) => ({
      x: some(n, () => pick(0, 1, 1, -1, 2, 2.5, -3, 7)),
      relation,
      limit: pick(1, 1, 1, -1, 0) * size(40),
    });
    const makers = [
      () => plain(pick("<=", "<=", ">=", "=")),
      () => ({ x: some(n, () => whole(5)), relation: "<=", limit: size(90) }),
      () => onlyIf(whole(n) - 1, any()),
      () => when(pick(0, 1), [any()], plain()),
      () => when(pick(0, 1), [...new Set([any(), any()])], plain()),
      () => ({ ...plain(), msOn: at([any(), 1], [any(), -1]) }),
      () => ({ y: some(count, () => pick(0, 1, 1, -1)), relation: pick("<=", ">=", "="), limit: pick(0, 1) }),
    ];
    return {
      sense: pick("min", "max"),
      amounts: some(n, () => ({ ...amount(whole(15) - 6), signed: real() < 0.15 })),
      switches: some(count, () => ({ cost: whole(90) - 30 })),
      rows: [makers[3](), ...some(1 + whole(5), () => pick(...makers)())],
    };
  },
};

/** M is one of these powers of ten, or lies between it and the next. */
export function bigModel(seed, powers = [5, 6, 7, 8, 9, 10, 11, 12]) {
  const draw = drawing(seed);
  const { whole, pick } = draw;
  const kind = pick(...Object.keys(KINDS), "anything", "anything");
  const power = pick(...powers);
  const m = Number(
    `${power === Math.max(...powers) ? 1 : pick(1, 1, 9.9999, 1 + whole(899) / 100).toFixed(4)}e${power}`,
  );
  return {
    ...KINDS[kind](draw),
    kind,
    m,
    style: pick("matrix", "matrix", "limit", "limit", "left", "divided"),
    binary: pick(true, true, true, false),
  };
}

/** The amounts and then the switches stand in row 2, and M in A1. The style says where the formulas have M. */
export function sheetWithBigM({ m, sense, amounts, switches, rows, style, binary }, plan = []) {
  const cells = [...amounts, ...switches].map((_, k) => `${columnName(k + 1)}2`);
  const [xs, ys] = [cells.slice(0, amounts.length), cells.slice(amounts.length)];
  const sum = (values = [], of) => values.flatMap((value, k) => (value ? `${value}*${of[k]}` : [])).join("+") || "0";
  const sides = rows.map(({ x, y, limit, ms = 0, msOn }) => {
    const [own, on] = [`0*B2+${sum(x, xs)}+${sum(y, ys)}`, sum(msOn, ys)];
    if (!msOn) return [`=${own}`, limit];
    return {
      matrix: [`=${own}-A1*(${on})`, `=${limit}+${ms}*A1`],
      limit: [`=${own}`, `=${limit}+A1*(${ms}+${on})`],
      left: [`=${own}-A1*(${ms}+${on})`, limit],
      divided: [`=(${own}-${limit})/A1`, `=${ms}+${on}`],
    }[style];
  });
  const costs = [...amounts, ...switches].map(({ cost, penalty }) => (penalty ? "A1" : cost));
  const blocks = {
    A1: [
      [m, ...cells.map((_, k) => `Item ${k + 1}`)],
      ["Amount", ...cells.map((_, k) => plan[k] ?? 0)],
      ["Total", `=0*B2+${sum(costs, cells)}`],
      ...sides.map((both, k) => [`Rule ${k + 1}`, ...both]),
    ],
  };
  const constraints = [
    ...rows.map(({ relation }, k) => [`B${4 + k}`, relation, `C${4 + k}`]),
    ...amounts.flatMap(({ whole, signed }, k) => [
      ...(whole ? [[xs[k], "int", "integer"]] : []),
      ...(signed ? [] : [[xs[k], ">=", 0]]),
    ]),
    ...ys.flatMap((y) =>
      binary
        ? [[y, "bin", "binary"]]
        : [
            [y, "int", "integer"],
            [y, ">=", 0],
            [y, "<=", 1],
          ],
    ),
  ];
  return workbookOf(blocks, { plan: `B2:${cells.at(-1)}`, objective: "B3", sense, constraints, neg: 2 });
}
