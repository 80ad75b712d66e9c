import type { Sense } from "../../problem";
import { type Cell, SHEET_COLUMNS } from "../../workbook";
import { remembered } from "../remembered";
import { type Meaning, senseIn } from "../words";
import { type Block, eachCell } from "./blocks";
import type { CostBlock } from "./costBlocks";
import { titlesOf } from "./titles";
import { last, type View } from "./view";

const PER_DISTANCE = /(?:\bper|\/|\bpor|\bpro|\bpar|за)\s*(?:\S+[\s-])?(?:mile|km|kilom|км)/i;

/** What the rest of a sheet says about a table on it. */
export class Surroundings {
  /** Where each text stands, as row × SHEET_COLUMNS + column. A large table may have a million marks. */
  private readonly places = new Map<string, number[]>();
  private readonly saying = remembered((meaning: Meaning) =>
    [...this.places.keys()].filter((text) => this.view.says(text, meaning)),
  );
  private rates?: Cell[];

  constructor(
    private readonly view: View,
    private readonly blocks: Block[],
  ) {
    eachCell(view, (row, column) => {
      const text = view.text(row, column);
      const place = row * SHEET_COLUMNS + column;
      if (text && !this.places.get(text)?.push(place)) this.places.set(text, [place]);
      return true;
    });
  }

  /** The table's own titles decide; on a sheet with no other problem, so does a plain instruction anywhere. */
  senseOf({ titles }: Pick<CostBlock, "titles">, alone: boolean): Sense {
    return senseIn(alone ? [...titles, ...this.saying("maximize"), ...this.saying("minimize")] : titles) ?? "min";
  }

  mentions(meaning: "assignment" | "supply" | "demand"): boolean {
    return this.saying(meaning).length > 0;
  }

  /** A rate per mile, where the table holds the miles and not the prices. */
  rateFor({ titles }: CostBlock): Cell | undefined {
    const { view } = this;
    const isDistances = titles.some((title) => view.says(title, "distance"));
    if (!isDistances && titles.some((title) => view.says(title, "cost", "gain"))) return undefined;
    this.rates ??= [...this.places.keys()]
      .filter((text) => PER_DISTANCE.test(text))
      .flatMap((text) => this.cellsWith(text));
    return this.rates.find(
      ({ row, column }) =>
        /\d/.test(view.text(row, column)) ||
        [view.kind(row, column + 1), view.kind(row, column + 2), view.kind(row + 1, column)].includes("number"),
    );
  }

  /** The prices that a block is titled as the limits of, or else the block itself. They may be too few to show as a block. */
  pricesFor(block: CostBlock): CostBlock {
    const { view } = this;
    const isPriced = (titles: string[]): boolean => titles.some((title) => view.says(title, "cost", "gain"));
    if (isPriced(block.titles)) return block;
    const twins = this.labelledAs(block).map((twin) => ({ ...block, ...twin, titles: titlesOf(view, twin) }));
    const isLimited = (twin: CostBlock): boolean =>
      [this.limitsOf(twin, "capacity"), this.limitsOf(twin, "minimum")].some(
        (limits) => limits && startTogether(limits, block),
      );
    return twins.find((twin) => isPriced(twin.titles) && isLimited(twin)) ?? block;
  }

  /** The block of the prices' shape that is titled as the routes' capacities or minimums. */
  limitsOf(costBlock: CostBlock, meaning: "capacity" | "minimum"): Block | undefined {
    const { view } = this;
    return this.twinsOf(costBlock).find((twin) => {
      const titles = titlesOf(view, twin).filter((title) => !costBlock.titles.includes(title));
      const title = titles.find((text) => view.says(text, "capacity", "minimum", "plan", "cost"));
      if (!title || view.says(title, "cost", "gain", "distance", "total", "minimize")) return false;
      return meaning === (view.says(title, "minimum") ? "minimum" : "capacity") && view.says(title, meaning);
    });
  }

  /** The block of the prices' shape that is made of plan cells, if there is just one. */
  planOf(costBlock: CostBlock, plan: Cell[]): Block | undefined {
    const isPlan = ({ rows, columns }: Block): boolean =>
      rows.every((row) => columns.every((column) => this.view.kind(row, column) === "plan"));
    const lines = (pick: (cell: Cell) => number): number[] => [...new Set(plan.map(pick))].sort((a, b) => a - b);
    const whole = { rows: lines(({ row }) => row), columns: lines(({ column }) => column) };
    if (sameShape(costBlock, whole) && isPlan(whole)) return whole;
    const twins = this.labelledAs(costBlock).filter(isPlan);
    return twins.length === 1 ? twins[0] : undefined;
  }

  private cellsWith(text: string): Cell[] {
    return (this.places.get(text) ?? []).map((place) =>
      this.view.cell(Math.floor(place / SHEET_COLUMNS), place % SHEET_COLUMNS),
    );
  }

  private twinsOf(costBlock: CostBlock): Block[] {
    const isApart = ({ rows, columns }: Block): boolean =>
      !rows.includes(costBlock.rows[0]) || !columns.includes(costBlock.columns[0]);
    const isUnlabelled = ({ rows, columns }: Block): boolean => !this.view.text(rows[0], columns[0] - 1);
    const plain = this.blocks.filter((block) => sameShape(costBlock, block) && isApart(block));
    return [...this.labelledAs(costBlock), ...plain.filter((block) => isUnlabelled(block) || isUnlabelled(costBlock))];
  }

  /** Blocks with the same labels in the same places, however few of their cells are filled in. */
  private labelledAs({ rows, columns }: Block): Block[] {
    const { name } = this.view;
    const top = rows[0] - 1;
    const left = columns[0] - 1;
    const first = this.view.text(rows[0], left);
    return this.cellsWith(first).flatMap(({ row, column }) => {
      const down = row - rows[0];
      const across = column - left;
      if ((down === 0 && across === 0) || !name(last(rows) + down, column)) return [];
      const alike =
        rows.every((one) => name(one, left) === name(one + down, column)) &&
        columns.every((one) => name(top, one) === name(top + down, one + across));
      return alike ? [{ rows: rows.map((one) => one + down), columns: columns.map((one) => one + across) }] : [];
    });
  }
}

export function startTogether(a: Block, b: Block): boolean {
  return a.rows[0] === b.rows[0] && a.columns[0] === b.columns[0];
}

function sameShape(a: Block, b: Block): boolean {
  return a.rows.length === b.rows.length && a.columns.length === b.columns.length;
}
