import { SOLVER_CELLS } from "../../analysis";
import type { Messages } from "../../messages";
import { flowOf, totalsIn } from "../../network";
import { sidesOf } from "../../problem";
import { sideNamesOf, type Table } from "../../recognize";
import {
  addressOf,
  type Block,
  type HiddenName,
  type Layout,
  type ModelSpec,
  NEW_MODEL_OPTIONS,
  type Region,
  solverNamesOf,
} from "../../workbook";
import { addInputGrids } from "../grid/sheet";
import { addRouteGrid } from "../page/grid";
import { formatOf, type Live, type Locate, Page } from "../page/page";
import { fixedCostInput, type Input, placeInputs } from "../plan/inputs";

export interface SolverSetUp {
  layout: Layout;
  /** What the hidden names say, in the words of Solver's dialog. */
  settings: string[];
  tooManyCells: boolean;
}

type Range = Region;
type Relation = "≤" | "=" | "≥";
type Relations = Record<"supply" | "demand", Relation>;

interface Constraint {
  left: Range;
  relation: Relation;
  right: Range | number;
}

const SIGN_OF = { "≤": "<=", "=": "=", "≥": ">=" } as const;
/** Room for whatever Solver comes to, in the General format. */
const OPEN_FORMAT = { width: 12 };

const live = ({ formula, value }: Input): Live => ({ formula: () => formula, value });

/** The smaller side is met in full. */
function relationsOf({ problem }: Table): Relations {
  const { supply, demand } = totalsIn(problem);
  return supply < demand ? { supply: "=", demand: "≤" } : { supply: "≤", demand: "=" };
}

function addObjective(page: Page, table: Table, { report }: Messages): void {
  const fixed = fixedCostInput(table);
  const formula = (at: Locate): string =>
    `SUMPRODUCT(${at("prices")},${at("plan")})${fixed ? `+${at("fixed", 0, 0)}` : ""}`;
  const line = (label: string, entry: Live, name: string): void =>
    page.band({ cells: [[label]], style: "rowLabel" }, { cells: [[entry]], style: "total", format: OPEN_FORMAT, name });
  page.skip();
  line(report.total({ sense: table.problem.sense }), { formula, value: fixed?.value ?? 0 }, "objective");
  if (fixed) line(report.fixed, live(fixed), "fixed");
}

function addPlan(page: Page, table: Table, relations: Relations, { report, compare }: Messages): void {
  const { sources, destinations } = sideNamesOf(table);
  const total = (row?: number, column?: number): Live => ({
    formula: (at) => `SUM(${at("plan", row, column)})`,
    value: 0,
  });
  const supply = sidesOf(table.problem.grid, placeInputs(table, "supply")).sources.map(live);
  const demand = sidesOf(table.problem.grid, placeInputs(table, "demand")).destinations.map(live);
  const format = formatOf([supply, demand], table.formats.amount);
  page.heading(report.plan);
  addRouteGrid(page, {
    sources,
    destinations,
    body: { name: "plan", cells: sources.map(() => destinations.map(() => null)), format, highlightPositive: true },
    right: [
      { label: report.shipped, entries: sources.map((_, i) => total(i)) },
      { label: compare.setUp.relation, entries: sources.map(() => relations.supply) },
      { label: report.supply, entries: supply },
    ],
    below: [
      { label: report.received, entries: destinations.map((_, j) => total(undefined, j)) },
      { label: compare.setUp.relation, entries: destinations.map(() => relations.demand) },
      { label: report.demand, entries: demand },
    ],
  });
}

/** The chosen routes as ranges counted from the grid's corner: the whole grid, or else runs along its rows. */
function runsOf({ rows, columns }: Range, chosen: boolean[]): Range[] {
  if (chosen.every(Boolean)) return [{ row: 0, column: 0, rows, columns }];
  const runs: Range[] = [];
  chosen.forEach((wanted, route) => {
    const row = Math.floor(route / columns);
    const column = route % columns;
    if (wanted && column > 0 && chosen[route - 1]) runs[runs.length - 1].columns++;
    else if (wanted) runs.push({ row, column, rows: 1, columns: 1 });
  });
  return runs;
}

/** `grids` are the plan, the prices, and then the capacities and the minimums if the table has them. */
function constraintsOf(table: Table, relations: Relations, grids: Range[]): Constraint[] {
  const problem = flowOf(table.problem);
  const [plan, , ...limits] = grids;
  const { row, column, rows, columns } = plan;
  const right = (k: number): Range => ({ row, column: column + columns + k, rows, columns: 1 });
  const below = (k: number): Range => ({ row: row + rows + k, column, rows: 1, columns });
  const on = (grid: Range, run: Range): Range => ({
    ...run,
    row: grid.row + run.row,
    column: grid.column + run.column,
  });
  const held = (chosen: boolean[], relation: Relation, grid?: Range): Constraint[] =>
    runsOf(plan, chosen).map((run) => ({ left: on(plan, run), relation, right: grid ? on(grid, run) : 0 }));
  const closed = Array.from(problem.costs, (cost) => cost === Infinity);
  const limited = problem.capacities && Array.from(problem.capacities, Number.isFinite);
  return [
    { left: right(0), relation: relations.supply, right: right(2) },
    { left: below(0), relation: relations.demand, right: below(2) },
    ...held(closed, "="),
    ...(limited ? held(limited, "≤", limits[0]) : []),
    ...(problem.minimums ? [{ left: plan, relation: "≥" as const, right: limits[limits.length - 1] }] : []),
  ];
}

function shownOf(side: Range | number): string {
  return typeof side === "number" ? String(side) : addressOf({ ...side, sheet: "" }, "");
}

function namesOf({ problem }: Table, plan: Range, objective: Range, constraints: Constraint[]): HiddenName[] {
  const spec: ModelSpec = {
    objective: shownOf(objective),
    goal: problem.sense,
    changing: [shownOf(plan)],
    constraints: constraints.map(({ left, relation, right }) => ({
      left: shownOf(left),
      sign: SIGN_OF[relation],
      right: shownOf(right),
    })),
    nonNegative: true,
  };
  return [...solverNamesOf(spec, ""), ...NEW_MODEL_OPTIONS];
}

function rangesIn({ blocks }: Layout, wanted: Block["style"]): Range[] {
  return blocks
    .filter(({ style }) => style === wanted)
    .map(({ row, column, cells }) => ({ row, column, rows: cells.length, columns: cells[0].length }));
}

/** A new sheet on which Excel's Solver is ready to solve the table. */
export function solverSetUp(table: Table, messages: Messages): SolverSetUp {
  const page = new Page();
  const words = messages.compare.setUp;
  const relations = relationsOf(table);
  const cells = table.problem.count.routes;
  const tooManyCells = cells > SOLVER_CELLS;
  page.title(words.title);
  page.sentence(tooManyCells ? words.tooManyCells({ cells, limit: SOLVER_CELLS }) : words.instruction);
  addObjective(page, table, messages);
  addPlan(page, table, relations, messages);
  addInputGrids(page, { found: table, mode: "live" }, messages.report);

  // The settings name cells, so they are added once the grids have found their places.
  const draft = page.layout(words.sheet);
  const grids = rangesIn(draft, "number");
  const [objective] = rangesIn(draft, "total");
  const constraints = constraintsOf(table, relations, grids);
  const shown = (side: Range | number): string => (typeof side === "number" ? messages.number(side) : shownOf(side));
  const settings = [
    words.objective({ cell: shown(objective) }),
    words.sense({ sense: table.problem.sense }),
    words.plan({ cells: shown(grids[0]) }),
    ...constraints.map(({ left, relation, right }) =>
      words.constraint({ left: shown(left), relation, right: shown(right) }),
    ),
    words.nonNegative,
    words.engine,
  ];
  page.heading(words.settings);
  page.sentence(words.ifEmpty, "note");
  for (const setting of settings) page.sentence(setting);
  page.skip();
  page.sentence(words.live, "note");
  const names = namesOf(table, grids[0], objective, constraints);
  return { layout: { ...page.layout(words.sheet), names }, settings, tooManyCells };
}
