// A model solved again with other numbers in some of its cells. The workbook itself is never changed.
import { type Notice, notice } from "../../notices";
import { attempt, type FoundModel, labelOf, Refusal, savedModel, valuesWith, withFigures } from "../../recognize";
import {
  at,
  type Cell,
  cellsOf,
  formulaAt,
  keyOf,
  parseArea,
  type Scenario,
  sheetNamed,
  sizeOf,
  type Snapshot,
  type Sweep,
  valueAt,
  valuesOf,
  withValues,
} from "../../workbook";
import { solvedModel } from "../answer";

/** Each change, and each sweep, has a cell's address for its `place`. With two sweeps, the second changes fastest. */
export type CellQuestion = ({ sweeps: Sweep[] } | { scenarios: readonly Scenario[] }) & { watch: string[] };

export interface Labelled {
  cell: Cell;
  label: string;
}

export interface Point {
  name: string;
  /** One for each sweep. */
  values: number[];
  status: string;
  total?: number;
  watched: (number | undefined)[];
  /** Other cells are in use, or other constraints bind, than at the point before it. For a scenario, that is the base. */
  isChanged: boolean;
}

export interface CellStudy {
  found: FoundModel;
  swept: Labelled[];
  watched: Labelled[];
  base: Point;
  points: Point[];
}

const MOST = { points: 2601, watched: 30 };

class Trial {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly found: FoundModel,
    private readonly timeLimit?: number,
  ) {}

  cellsAt(address: string, most: number): Labelled[] {
    const area = parseArea(address, this.found.sheet);
    const sheet = area && sheetNamed(this.snapshot, area.sheet)?.name;
    if (!area || !sheet || sizeOf(area) > most) throw new Refusal(notice("badCells", [], { text: address, most }));
    return cellsOf({ ...area, sheet }).map((cell) => ({ cell, label: labelOf(this.snapshot, cell) }));
  }

  /** A scenario remembers its cell's label, as rows may since have been inserted above it. */
  inputAt({ place = "", label }: Pick<Sweep, "place" | "label">): Labelled {
    const [input] = this.cellsAt(place, 1);
    const { cell } = input;
    const isTyped = typeof valueAt(this.snapshot, cell) === "number" && !formulaAt(this.snapshot, cell);
    if (!isTyped || this.found.plan.some((one) => keyOf(one) === keyOf(cell)))
      throw new Refusal(notice("notAnInput", at(cell), {}));
    if (label !== undefined && label !== input.label) throw new Refusal(notice("movedInput", at(cell), { label }));
    return input;
  }

  /** `shape` tells one kind of plan from another. */
  async solve(
    values: [Cell, number][],
    watched: Cell[],
  ): Promise<Pick<Point, "status" | "total" | "watched"> & { shape: string }> {
    const snapshot = withValues(this.snapshot, values);
    const none = { watched: watched.map(() => undefined) };
    const found = attempt(() => withFigures(this.found, savedModel(snapshot, this.found.sheet)));
    if (found instanceof Refusal) return { ...none, status: "invalid", shape: "" };
    const { result } = await solvedModel(found, { timeLimit: this.timeLimit, withSensitivity: false });
    if (!("amounts" in result)) return { ...none, status: result.status, shape: "" };
    const { status, total, amounts, sides } = result;
    const used = amounts.map((amount, k) => (found.problem.variables[k].whole ? amount : Math.sign(amount)));
    const shape = String([used, sides.map(({ slack }) => slack === 0)]);
    return {
      status,
      total,
      shape,
      watched: watched.length > 0 ? valuesWith(snapshot, found.plan, amounts, watched) : [],
    };
  }
}

/** A notice where a cell of the question will not do. */
export async function cellWhatIf(
  snapshot: Snapshot,
  found: FoundModel,
  question: CellQuestion,
  { onProgress, timeLimit }: { onProgress?: (done: number, all: number) => unknown; timeLimit?: number } = {},
): Promise<CellStudy | Notice> {
  const trial = new Trial(snapshot, found, timeLimit);
  const asked = attempt(() => {
    const watched = question.watch.flatMap((address) => trial.cellsAt(address, MOST.watched));
    if ("scenarios" in question) {
      const cases = question.scenarios.map(({ name, changes }) => ({
        name,
        values: [],
        typed: changes.map((change): [Cell, number] => [
          trial.inputAt(change).cell,
          "value" in change ? change.value : 0,
        ]),
      }));
      return { watched, swept: [], cases };
    }
    const swept = question.sweeps.map((sweep) => trial.inputAt(sweep));
    const grid = question.sweeps.reduce<number[][]>(
      (so, sweep) => so.flatMap((own) => valuesOf(sweep).map((value) => [...own, value])),
      [[]],
    );
    if (grid.length > MOST.points) throw new Refusal(notice("tooManyPoints", [], { most: MOST.points }));
    const cases = grid.map((values) => ({
      name: values.join(", "),
      values,
      typed: values.map((value, k): [Cell, number] => [swept[k].cell, value]),
    }));
    return { watched, swept, cases };
  });
  if (asked instanceof Refusal) return asked.notice;
  const { watched, swept, cases } = asked;
  const cells = watched.map(({ cell }) => cell);
  const { shape: first, ...base } = await trial.solve([], cells);
  const points: Point[] = [];
  let before = first;
  for (const [k, { name, values, typed }] of cases.entries()) {
    await onProgress?.(k, cases.length);
    const { shape, ...outcome } = await trial.solve(typed, cells);
    const startsRow = swept.length > 0 && (k === 0 || (swept.length > 1 && values[0] !== cases[k - 1].values[0]));
    points.push({ name, values, ...outcome, isChanged: !startsRow && shape !== before });
    if (swept.length > 0) before = shape;
  }
  return { found, swept, watched, base: { name: "", values: [], ...base, isChanged: false }, points };
}
