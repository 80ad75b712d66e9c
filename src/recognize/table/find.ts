import {
  addressOf,
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  intersection,
  sheetNamed,
  type Snapshot,
} from "../../workbook";
import type { Lattice } from "../links";
import { at, type Candidate, type Choices, type Notice, notice, type Origin, readingAt } from "../reading";
import { AmountFinder } from "./amounts";
import { type Block, blocksOn } from "./blocks";
import { type Core, coresOf } from "./cores";
import { type Layout, layoutsOf, SURE } from "./layouts";
import { isIndex, type Line, listsIn, namesBefore } from "./lines";
import { readCells, type TableCells } from "./read";
import { areaOfCore, areaOfLine, contenders } from "./rivals";
import { stagesOn } from "./stages";
import { Surroundings } from "./surroundings";
import { last, type View, viewsOf } from "./view";

interface Scene {
  snapshot: Snapshot;
  plan: Cell[];
  around: Surroundings;
  /** The sheet holds just one problem. */
  alone: boolean;
}

/** The tables that a sheet shows. `plan` are cells that its formulas or its Solver model show to be plan cells. */
export function findTables(snapshot: Snapshot, name: string, plan: Cell[]): Candidate[] {
  const sheet = sheetNamed(snapshot, name);
  if (!sheet) return [];
  const views = viewsOf(sheet, plan);
  const stages = stagesOn(snapshot, views);
  const tables = tablesIn(snapshot, views, plan);
  return stages ? [stages, ...tables.filter(({ prices }) => !intersection(prices, stages.prices))] : tables;
}

function tablesIn(snapshot: Snapshot, views: [View, View], plan: Cell[]): Candidate[] {
  const blocks = blocksOn(views[0]);
  if (blocks.length === 0) return [];
  const cores = blocks.map((block) => coresOf(block, views));
  const tablesWith = (lists: Line[]): Layout[][] => {
    const finder = new AmountFinder(lists);
    return contenders(cores.flat().flatMap((core) => layoutsOf(core, finder)));
  };
  const isSure = ([{ score }]: Layout[]): boolean => score >= SURE;
  const lists = views.flatMap(listsIn);
  const others = snapshot.sheets.filter((other) => other !== views[0].sheet);
  let groups = tablesWith(lists);
  if (!groups.some(isSure) && others.length > 0) {
    groups = tablesWith([...lists, ...others.flatMap((other) => viewsOf(other, plan).flatMap(listsIn))]);
  }
  const around = new Surroundings(views[0], blocks);
  const limits = groups
    .filter(isSure)
    .flat()
    .flatMap(({ core }) => [around.limitsOf(core, "capacity"), around.limitsOf(core, "minimum")]);
  const isLimits = ({ core }: Layout): boolean =>
    limits.some((block) => block?.rows[0] === core.rows[0] && block.columns[0] === core.columns[0]);
  groups = groups.map((group) => group.filter((layout) => !isLimits(layout))).filter((group) => group.length > 0);
  const sure = groups.filter(isSure);
  const scene = { snapshot, plan, around, alone: sure.length < 2 };
  const tables = (sure.length > 0 ? sure : groups).flatMap((group) => {
    const readings = group.map((layout) => tableOf(scene, layout, group.length > 1));
    // A reading must not win only because its rival is in doubt.
    const doubt = readings.find((reading) => reading.doubt)?.doubt;
    return readings.map((reading) => ({ ...reading, doubt: reading.doubt ?? doubt }));
  });
  return sure.length > 0 ? tables : [...tables, ...assignmentsOf(scene, cores, tables.length > 0)];
}

function tableOf(scene: Scene, { core, amounts, score, unused }: Layout, rivalled: boolean): Candidate {
  const transposed = isTransposed(core, amounts);
  const [supply, demand] = transposed ? [amounts[1], amounts[0]] : amounts;
  const [costs, ...areas] = [areaOfCore(core), areaOfLine(supply), areaOfLine(demand)];
  const rate = scene.around.rateFor(core);
  // Blocks with blanks in them, joined across a gap, may as well be two stages of one network.
  const { rows, columns, sides } = core;
  const isPatchy =
    last(columns) - columns[0] >= columns.length &&
    rows.some((row) => columns.some((column) => sides[0].view.kind(row, column) === "blank"));
  const isGuess =
    score < SURE ||
    isPatchy ||
    amounts.some(({ summed, role, signed }) => summed && !signed && (!role || role === "total"));
  let doubt: Notice | undefined;
  if (unused) doubt = notice("unusedLine", [costs, areaOfLine(unused)], {});
  else if (rate) doubt = notice("unusedRate", [costs, ...at(rate)], {});
  else if (isGuess) doubt = notice("unsureTable", [costs, ...areas], {});
  const candidate = candidateOf(scene, core, transposed, [supply, demand]);
  return { ...candidate, doubt, choices: rivalled ? candidate.choices : { around: addressOf(costs) } };
}

/** By the amounts' headers or, failing those, by the names of the places. */
function isTransposed({ sides }: Core, [ofRows, ofColumns]: Layout["amounts"]): boolean {
  const lean = ({ role }: Line): number => (role === "supply" ? 1 : role === "demand" ? -1 : 0);
  if (lean(ofRows) !== lean(ofColumns)) return lean(ofRows) < lean(ofColumns);
  const [rows, columns] = sides.map(({ view, lines, positions }) => {
    const name = namesBefore(view, lines[0], positions.slice(0, 1), 1)[0]?.[0] ?? "";
    return Number(view.says(name, "from")) - Number(view.says(name, "to"));
  });
  return rows < 0 && columns > 0;
}

/** The blocks of prices that have no amounts at all. */
function assignmentsOf(scene: Scene, cores: Core[][], rivalled: boolean): Candidate[] {
  const isWhole = ({ sides }: Core): boolean =>
    sides.every(
      ({ view, positions, lines, trimmed }) =>
        positions.length > 1 && trimmed.every((line) => line < lines[0] && isIndex(view, line, positions)),
    );
  const found: Core[] = [];
  for (const core of cores.flatMap((some) => some.filter(isWhole).slice(-1))) {
    if (!core.planLike && !found.some((one) => intersection(areaOfCore(one), areaOfCore(core)))) found.push(core);
  }
  const { around } = scene;
  const stated = !rivalled && around.mentions("assignment") && !around.mentions("supply") && !around.mentions("demand");
  return found.map((core) => {
    const candidate = candidateOf(scene, core, false);
    const isTight = core.sides.every(({ positions }) => last(positions) - positions[0] < positions.length);
    return {
      ...candidate,
      doubt: stated && isTight && core.score >= 0 ? undefined : notice("pricesAlone", [candidate.prices], {}),
    };
  });
}

function candidateOf(
  { snapshot, plan, around, alone }: Scene,
  core: Core,
  transposed: boolean,
  amounts?: Line[],
): Candidate {
  const costs = areaOfCore(core);
  const lattice = ({ rows, columns }: Block): Lattice => ({ sheet: costs.sheet, rows, columns, transposed });
  const [capacities, minimums, planned] = [
    around.limitsOf(core, "capacity"),
    around.limitsOf(core, "minimum"),
    around.planOf(core, plan),
  ].map((block) => block && lattice(block));
  const [supply, demand] = (amounts ?? []).map(({ view, at, positions }) => positions.map((one) => view.cell(one, at)));
  const cells: TableCells = { costs: lattice(core), supply, demand, capacities, minimums, plan: planned };
  const areas = {
    costs,
    supply: amounts && areaOfLine(amounts[0]),
    demand: amounts && areaOfLine(amounts[1]),
    capacities: capacities && spanOf(capacities),
    minimums: minimums && spanOf(minimums),
  };
  const origin: Origin = { ...areas, plan: planned && spanOf(planned), transposed };
  const implied = around.senseOf(core, alone);
  const choices: Choices = Object.fromEntries(
    Object.entries(areas).flatMap(([field, area]) => (area ? [[field, addressOf(area)]] : [])),
  );
  return {
    kind: amounts ? "table" : "assignment",
    prices: costs,
    areas: [...Object.values(areas), origin.plan].flatMap((area) => area ?? []),
    choices: { ...choices, ...(!amounts && { assignment: true }), ...(implied === "max" && { sense: implied }) },
    read(sense) {
      const found = readingAt(origin, () => readCells(snapshot, origin, cells, sense ?? implied));
      if (!sense && implied === "max") found.warnings.push(notice("maximizedByWords", [costs], {}));
      return found;
    },
  };
}

function spanOf({ sheet, rows, columns }: Lattice): Area {
  const corners = [
    { sheet, row: rows[0], column: columns[0] },
    { sheet, row: last(rows), column: last(columns) },
  ];
  return boundsOf(corners.map((corner) => areaOf(corner)));
}
