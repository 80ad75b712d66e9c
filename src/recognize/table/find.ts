import { type Evidence, type Notice, notice, THRESHOLDS } from "../../notices";
import {
  addressOf,
  type Area,
  at,
  type Cell,
  intersection,
  type Sheet,
  sheetNamed,
  type Snapshot,
} from "../../workbook";
import type { Candidate } from "../reading";
import { attached } from "../remembered";
import { AmountFinder } from "./amounts";
import { type Arrangement, arrangementsOf } from "./arrangements";
import { isWhole, looksLikeAssignment } from "./assignments";
import { type Block, blocksOn } from "./blocks";
import { candidateFrom } from "./candidate";
import { type CostBlock, costBlocksOf } from "./costBlocks";
import { isGuess, mayLackAPrice } from "./guesses";
import { isAmounts, type Line, listsIn, namesBefore } from "./lines";
import { pairedCandidates } from "./pairs";
import { placeNamesIn } from "./placeNames";
import { areaOfCosts, areaOfLine, contenders, withoutPlans } from "./ranking";
import { squareIn } from "./squares";
import { stagesOn } from "./stages";
import { startTogether, Surroundings } from "./surroundings";
import { evidenceOf } from "./tally";
import { last, type View, viewsOf } from "./view";
import { withoutToday, withoutWorkingCopies } from "./workingCopies";

interface Scene {
  snapshot: Snapshot;
  plan: Cell[];
  around: Surroundings;
  /** The figures from each place to each. */
  squares: Area[];
  lists: Line[];
  /** The sheet holds just one problem. */
  alone: boolean;
}

const listsOn = attached((sheet: Sheet) => viewsOf(sheet, []).flatMap(listsIn));

/** The tables that a sheet shows. `plan` are cells that its formulas or its Solver model show to be plan cells. */
export function findTables(snapshot: Snapshot, name: string, plan: Cell[], isAssignment = false): Candidate[] {
  const sheet = sheetNamed(snapshot, name);
  if (!sheet) return [];
  const views = viewsOf(sheet, plan);
  const blocks = blocksOn(views[0]);
  for (const label of blocks.flatMap((block) => placeNamesIn(block, views))) views[0].placeNames.add(label);
  const stages = stagesOn(snapshot, views);
  // These two layouts are told by strict signs, so they outrank any other reading of their cells.
  const strict = stages ? [stages] : pairedCandidates(snapshot, views, blocks);
  const isTaken = ({ prices }: Candidate): boolean =>
    strict.some((one) => [one.prices, ...one.areas].some((area) => intersection(area, prices)));
  const tables = [
    ...strict,
    ...tablesIn(snapshot, views, blocks, plan, isAssignment).filter((table) => !isTaken(table)),
  ];
  // A copy that has plan cells of its own belongs to its own model.
  return plan.length > 0 ? tables : withoutWorkingCopies(withoutToday(sheet, tables));
}

function tablesIn(
  snapshot: Snapshot,
  views: [View, View],
  blocks: Block[],
  plan: Cell[],
  isAssignment: boolean,
): Candidate[] {
  if (blocks.length === 0) return [];
  const costBlocks = blocks.map((block) => costBlocksOf(block, views, blocks.length === 1 && plan.length === 0));
  const squares = blocks.flatMap((block) => squareIn(block, views[0]) ?? []);
  const cutsSquare = ({ amounts }: Arrangement): boolean =>
    squares.some((square) => amounts.some((line) => intersection(square, areaOfLine(line))));
  const tablesWith = (lists: Line[]): Arrangement[][] => {
    const finder = new AmountFinder(lists);
    const arrangements = costBlocks.flat().flatMap((costBlock) => arrangementsOf(costBlock, finder));
    return withoutPlans(contenders(arrangements.filter((arrangement) => !cutsSquare(arrangement))), blocks);
  };
  const isSure = ([{ score }]: Arrangement[]): boolean => score >= THRESHOLDS.sure;
  const lists = views.flatMap(listsIn);
  const others = snapshot.sheets.filter((other) => other !== views[0].sheet);
  let groups = tablesWith(lists);
  if (!groups.some(isSure) && others.length > 0) {
    const far = others.flatMap((other) =>
      plan.some(({ sheet }) => sheet === other.name) ? viewsOf(other, plan).flatMap(listsIn) : listsOn(other),
    );
    groups = tablesWith([...lists, ...far]);
  }
  const around = new Surroundings(views[0], blocks);
  const limits = groups
    .filter(isSure)
    .flat()
    .flatMap(({ costBlock }) => [around.limitsOf(costBlock, "capacity"), around.limitsOf(costBlock, "minimum")]);
  const isLimits = ({ costBlock }: Arrangement): boolean =>
    limits.some((block) => block && startTogether(block, costBlock));
  groups = groups
    .map((group) => group.filter((arrangement) => !isLimits(arrangement)))
    .filter((group) => group.length > 0);
  const sure = groups.filter(isSure);
  const scene = { snapshot, plan, around, squares, lists, alone: sure.length < 2 };
  // A guess at amounts that are not all there could only be refused.
  const isReadable = ({ amounts }: Arrangement): boolean =>
    amounts.every((line) => isAmounts(line) || !line.tally.gapInAmounts);
  const shown = sure.length > 0 ? sure : groups.map((group) => group.filter(isReadable));
  const mayStandAlone = sure.every(([best]) => mayLackAPrice(best, []));
  const likely = mayStandAlone ? assignmentsOf(scene, costBlocks, groups.length > 0) : [];
  // The user's word outranks a block's look, unless a header says that its edges are amounts.
  const isTold = isAssignment && likely.length === 0 && !sure.some(([best]) => best.amounts.some(({ role }) => role));
  const assignments = isTold
    ? wholeBlocks(costBlocks, true).map((costBlock) => candidateOf(scene, costBlock, [], false))
    : likely;
  const offered = [
    ...shown.flat().map(({ costBlock }) => areaOfCosts(costBlock)),
    ...assignments.map(({ prices }) => prices),
  ];
  // Pointing at prices that another offer shares would only bring the same question back.
  const isShared = ({ costBlock }: Arrangement): boolean =>
    offered.filter((prices) => intersection(prices, areaOfCosts(costBlock))).length > 1;
  const tables = shown.flatMap((group) => {
    const readings = group.map((arrangement) => tableOf(scene, arrangement, isShared(arrangement)));
    // A reading must not win only because its rival is in doubt.
    const doubt = readings.find((reading) => reading.doubt)?.doubt;
    return readings.map((reading) => ({ ...reading, doubt: reading.doubt ?? doubt }));
  });
  return [...tables, ...assignments];
}

function tableOf(scene: Scene, arrangement: Arrangement, shared: boolean): Candidate {
  const { amounts, unused } = arrangement;
  const costBlock = scene.around.pricesFor(arrangement.costBlock);
  const transposed = isTransposed(costBlock, amounts);
  const [supply, demand] = transposed ? [amounts[1], amounts[0]] : amounts;
  const [costs, ...areas] = [areaOfCosts(costBlock), areaOfLine(supply), areaOfLine(demand)];
  const rate = scene.around.rateFor(costBlock);
  let doubt: Notice | undefined;
  if (unused) doubt = notice("unusedLine", [costs, areaOfLine(unused)], {});
  else if (rate) doubt = notice("unusedRate", [costs, ...at(rate)], {});
  else if (isGuess(arrangement, scene.squares, scene.lists)) doubt = notice("unsureTable", [costs, ...areas], {});
  const candidate = candidateOf(scene, costBlock, evidenceFor(arrangement), transposed, [supply, demand]);
  return { ...candidate, doubt, choices: shared ? candidate.choices : { around: addressOf(costs) } };
}

function evidenceFor({ costBlock, amounts, fit, strays }: Arrangement): Evidence[] {
  return [
    ...evidenceOf(costBlock.tally, [areaOfCosts(costBlock)]),
    ...amounts.flatMap((line) => evidenceOf(line.tally, [areaOfLine(line)])),
    ...evidenceOf(fit, amounts.map(areaOfLine)),
    ...evidenceOf({ strayLine: strays.length }, strays.map(areaOfLine)),
  ];
}

/** By the amounts' headers or, failing those, by the names of the places. */
function isTransposed({ sides }: CostBlock, [ofRows, ofColumns]: Arrangement["amounts"]): boolean {
  const lean = ({ role }: Line): number => (role === "supply" ? 1 : role === "demand" ? -1 : 0);
  if (lean(ofRows) !== lean(ofColumns)) return lean(ofRows) < lean(ofColumns);
  const [rows, columns] = sides.map(({ view, lines, positions }) => {
    const [names = [""]] = namesBefore(view, lines[0], positions.slice(0, 3), 1);
    const allSay = (meaning: "from" | "to"): number => Number(names.every((name) => view.says(name, meaning)));
    return allSay("from") - allSay("to");
  });
  return rows < 0 && columns > 0;
}

function wholeBlocks(costBlocks: CostBlock[][], withPlanLike: boolean): CostBlock[] {
  const found: CostBlock[] = [];
  for (const costBlock of costBlocks.flatMap((some) => some.filter(isWhole).slice(-1))) {
    if (
      (withPlanLike || !costBlock.planLike) &&
      !found.some((one) => intersection(areaOfCosts(one), areaOfCosts(costBlock)))
    )
      found.push(costBlock);
  }
  return found;
}

/** The blocks of prices that have no amounts at all. */
function assignmentsOf(scene: Scene, costBlocks: CostBlock[][], rivalled: boolean): Candidate[] {
  const { around } = scene;
  const stated = !rivalled && around.mentions("assignment") && !around.mentions("supply") && !around.mentions("demand");
  return wholeBlocks(costBlocks, false).flatMap((costBlock): Candidate[] => {
    const prices = areaOfCosts(costBlock);
    const isSquare = !stated && scene.squares.some((square) => intersection(square, prices));
    if (!isSquare && !looksLikeAssignment(costBlock)) return [];
    const evidence = evidenceOf({ ...costBlock.tally, withoutAmounts: true }, [prices]);
    const candidate = candidateOf(scene, costBlock, evidence, false);
    if (isSquare) return [{ ...candidate, withheld: true, doubt: notice("distancesAlone", [prices], {}) }];
    const isTight = costBlock.sides.every(({ positions }) => last(positions) - positions[0] < positions.length);
    const isSure = stated && isTight && costBlock.score >= THRESHOLDS.assignment;
    return [{ ...candidate, doubt: isSure ? undefined : notice("pricesAlone", [prices], {}) }];
  });
}

function candidateOf(
  { snapshot, plan, around, alone }: Scene,
  costBlock: CostBlock,
  evidence: Evidence[],
  transposed: boolean,
  amounts?: Line[],
): Candidate {
  return candidateFrom(snapshot, {
    sheet: costBlock.sides[0].view.sheet.name,
    prices: costBlock,
    amounts,
    capacities: around.limitsOf(costBlock, "capacity"),
    minimums: around.limitsOf(costBlock, "minimum"),
    plan: around.planOf(costBlock, plan),
    transposed,
    implied: around.senseOf(costBlock, alone),
    evidence,
  });
}
