// Random formulas over everything that is followed, against LibreOffice. FORMULAS and SEED choose another sample.
import { utils, write } from "@e965/xlsx";
import { randomFrom } from "../../bench/random";
import { resultOf } from "../../src/problem";
import { loadFunctionsFor } from "../../src/recognize";
import { Follower, Unfollowable } from "../../src/recognize/formulas";
import { FUNCTIONS } from "../../src/recognize/formulas/functions";
import { areaOf, cellsOf, parseArea, valueAt } from "../../src/workbook";
import { NAMES, PLAN, randomFormulas, SHEETS } from "../support/formulas";
import { recalculated, snapshotIn, withLibreOffice } from "../support/libreOffice";

const COUNT = Number(process.env.FORMULAS ?? 1500);
const SEED = Number(process.env.SEED ?? 1);
const PER_MODEL = 100;

/** LibreOffice 7 lacks these. They are tested by value, in meanings.test.ts. */
const TOO_NEW = ["XLOOKUP", "XMATCH", "SINGLE", "ANCHORARRAY"];

const plan = cellsOf(parseArea(PLAN, "")!);
const random = randomFrom(SEED);
const plans = [0, 1].map(() => plan.map(() => (random.whole(81) - 21) / 4));

/** They stand in the rows of the data and just below, so that some ranges are in line with them and some are not. */
const cases = randomFormulas(SEED, COUNT).map((formula, k) => ({
  formula,
  cell: { sheet: "Formulas", row: 1 + (k % 7), column: 20 + Math.floor(k / 7) },
  isArray: random.whole(3) === 1,
}));

/** With no stored values, so that both sides have to work everything out. */
function fileWith(amounts: number[]): Uint8Array {
  const book = utils.book_new();
  const cellOf = (content) => (/^=/.test(content) ? { f: content.slice(1) } : content);
  for (const [name, rows] of Object.entries({ ...SHEETS, Formulas: [[]] }))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => row.map(cellOf))), name);
  const put = ({ sheet, row, column }, content) =>
    utils.sheet_add_aoa(book.Sheets[sheet], [[content]], { origin: { r: row, c: column } });
  amounts.forEach((amount, k) => put(plan[k], amount));
  for (const { formula, cell, isArray } of cases) {
    const address = utils.encode_cell({ r: cell.row, c: cell.column });
    put(cell, { f: formula, F: isArray ? `${address}:${address}` : undefined });
  }
  book.Workbook = { Names: Object.entries(NAMES).map(([Name, Ref]) => ({ Name, Ref })) };
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const scalarAt = (follower: Follower, cell) => follower.contentOf(areaOf(cell))[0][0];

/** What a cell comes to at a plan, by way of the graph. */
function valueOf(scalar, follower: Follower, amounts: number[]) {
  if (scalar instanceof Unfollowable) return scalar.obstacle === "error" ? "error" : `refused: ${scalar.obstacle}`;
  if ("value" in scalar) return scalar.value;
  if ("cases" in scalar)
    return valueOf(scalar.cases[valueOf(scalar.index, follower, amounts)] ?? { value: "error" }, follower, amounts);
  const values = [...amounts];
  for (const operation of follower.graph.operations) values.push(resultOf(operation, values));
  const sum = [...scalar.terms].reduce((total, [k, { value }]) => total + value * values[k], scalar.constant.value);
  return Number.isNaN(sum) ? "error" : sum;
}

/** LibreOffice keeps TRUE and FALSE as numbers, and shows them as either. */
function agrees(ours, theirs): boolean {
  if (typeof theirs === "object") return ours === "error";
  if (typeof ours === "string") return ours === (theirs ?? "");
  return typeof theirs !== "string" && Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(theirs));
}

withLibreOffice("against LibreOffice", () => {
  let followed: { formula: string; theirs: unknown[]; graph: unknown[]; again: unknown[] }[];

  beforeAll(async () => {
    const books = await Promise.all(recalculated(plans.map(fileWith)).map(snapshotIn));
    const blank = await snapshotIn(fileWith([]));
    await loadFunctionsFor(blank);
    followed = [];
    for (let start = 0; start < COUNT; start += PER_MODEL) {
      const own = cases.slice(start, start + PER_MODEL);
      const follower = new Follower(blank, plan, { saved: true });
      const scalars = own.map(({ cell }) => scalarAt(follower, cell));
      const excerpt = follower.excerpt();
      const again = plans.map((amounts) => new Follower(excerpt, plan, { saved: true, amounts }));
      for (const [k, { formula, cell, isArray }] of own.entries()) {
        if (scalars[k] instanceof Unfollowable && scalars[k].obstacle !== "error") continue;
        followed.push({
          formula: `${isArray ? `{${formula}}` : formula} in row ${cell.row + 1}`,
          theirs: books.map((book) => valueAt(book, cell)),
          graph: plans.map((amounts) => valueOf(scalars[k], follower, amounts)),
          again: again.map((other) => valueOf(scalarAt(other, cell), other, [])),
        });
      }
    }
  }, 600_000);

  test.each([
    ["the graph", "graph"],
    ["the recalculation", "again"],
  ])("%s of each formula that is followed gives the same at every plan", (_, way) => {
    expect(followed.filter((one) => one[way].some((ours, k) => !agrees(ours, one.theirs[k]))).slice(0, 10)).toEqual([]);
  });

  test("few formulas are refused, and every function is borne out by a result that is no error", () => {
    expect(followed.length).toBeGreaterThan(0.9 * COUNT);
    const sound = followed.filter(({ graph }) => graph[0] !== "error");
    const used = new Set(sound.flatMap(({ formula }) => formula.match(/[A-Z][A-Z\d.]*(?=\()/g) ?? []));
    expect([...FUNCTIONS.keys()].filter((name) => !used.has(name)).sort()).toEqual([...TOO_NEW].sort());
  });
});
