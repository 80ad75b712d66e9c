// Everything that can be said about a user's cells, with the facts that its sentence needs.

type None = Record<never, never>;

/** What a cell's number stands for. */
export type Role = "price" | "supply" | "demand" | "capacity" | "minimum" | "balance" | "amount";

/** How the rows of a history were counted. `paid` are the headers of what its prices come from. */
interface Counted {
  header: string;
  /** It is only told, and not asked. */
  isSure: boolean;
  every: string;
  rivals: string[];
  counted: string[];
  dropped: string[];
  droppedRows: number;
  returns: number;
  isToday: boolean;
  paid: string[];
}

export type ModelPart = "plan" | "objective" | "constraint";

/**
 * Why a formula could not be followed.
 * - "nonlinear": plan cells are multiplied together, or pass through a function such as IF or MAX.
 * - "unknown": the formula uses something that is not followed here.
 */
export type Obstacle = "nonlinear" | "unknown" | "circular" | "error" | "tooLong" | "noStoredValue";

/** Of ranges and the numbers in them. The sheet functions can meet only these. */
export interface CellFacts {
  tooManyRoutes: { routes: number; limit: number };
  notALine: { role: Role };
  overlapsCosts: { role: Role };
  wrongLength: { role: Role; length: number; rows: number; columns: number; expected: number };
  wrongShape: { role: Role; rows: number; columns: number };
  noPrices: None;
  notANumber: { role: Role; text: string };
  misplacedNoLimit: { role: Role; text: string };
  mixedUnits: { text: string; otherText: string };
  errorValue: { role: Role; error: string };
  dateValue: { role: Role };
  noStoredValue: None;
  blankAmount: { role: Role };
  negativeAmount: { role: Role; value: number };
  ambiguousNumber: { text: string; withDot: number; withComma: number };
  assumedNumber: { text: string; value: number };
  blankPrices: { count: number };
}

interface SheetFacts {
  emptySheet: None;
  noTable: None;
  severalTables: None;
  badAddress: { text: string };
  noSuchSheet: { name: string };
  manualCalculation: None;
  /** `label` is "none" where they have none. */
  unusedNumbers: { label: string };
  hiddenColumns: None;
  senseAtOdds: None;
  unreadNote: { names: string[] };
  /** With "many", there are more rows than are named. */
  hiddenRows: { rows: string[]; sheets: string[]; extent: "one" | "several" | "many" };
}

interface TableFacts {
  pricesAlone: None;
  distancesAlone: None;
  unsureTable: None;
  severalReadings: None;
  unusedLine: None;
  unusedRate: None;
  maximizedByWords: None;
}

interface ListFacts {
  notAListColumn: { rows: number };
  missingEnd: None;
  noAmounts: None;
  unknownPlace: { name: string };
  placeOnNoRoute: { name: string };
  hubAmount: { name: string };
  routeToItself: { name: string };
  severalPrices: None;
  repeatedRoutes: None;
  /** Of these, `header` is "none" for a column that has none. */
  unreadNumbers: { header: string };
  unfinishedTable: Record<"prices" | "supplies" | "demands", number>;
  dividedList: { header: string };
  undividedAmounts: { headers: string[] };
  mixedMeasures: { header: string };
  unknownStatus: { header: string };
  twoWayRoutes: { header: string };
  sharedNames: { name: string };
  noPriceColumn: None;
  /** `rows` are the first few, and the first of them repeats row `first`. Rows count from 1. */
  duplicateRows: { count: number; rows: string[]; first: number };
}

interface NetworkFacts {
  tooManyParts: { part: "product" | "period"; count: number; limit: number };
  networkTooLarge: { size: number; limit: number };
  conflictingFigures: { value: number; earlier: number };
  unpricedRoute: { from: string; to: string };
  twoPrices: None;
  ruleFlaw: {
    flaw:
      | "noTruckSize"
      | "noTime"
      | "usageAtHub"
      | "noMeasure"
      | "strayCharge"
      | "breaksOverlap"
      | "badLimit"
      | "circularRecipe";
  };
  unknownGroup: { name: string };
  unknownSubject: { name: string };
  repeatedWagon: { name: string };
  rulesOnRanges: None;
  hubWithoutRoutes: { name: string };
  badCoordinates: { name: string };
  needsRate: None;
  needlessRate: None;
  noSites: None;
  optionsOnModel: None;
  straightLines: None;
  roadFactor: { factor: number; lanes: number };
  needlessRoadFactor: None;
  proposedModel: { goal: string; changing: string[]; constraints: string[] };
  noChangingCells: None;
  badCells: { text: string; most: number };
  notAnInput: None;
  movedInput: { label: string };
  tooManyPoints: { most: number };
  noPoints: None;
  noGazetteer: None;
  unclearTowns: { name: string; offered: number; names: string[]; more: number };
  townsInCountry: { names: string[] };
  noFit: { least: number };
  history: Counted;
  newSitesWithRules: None;
  undatedRow: None;
  idleSources: { names: string[] };
  unmatchedPlaces: { names: string[] };
  unsuppliedProducts: { names: string[] };
  blankDemands: { names: string[] };
  guessedColumn: { header: string; guess: Guess };
  unlimitedSources: { names: string[] };
  /** `header` names the sheet. */
  lostColumns: { header: string; names: string[] };
  belowZero: { value: number };
  filteredRows: { header: string; names: string[] };
  mappingUnheard: None;
  unwantedProducts: { names: string[] };
  strangePeriod: { name: string; other: string };
  percentCost: None;
  repeatedList: { name: string };
  quickestNotCompared: None;
}

interface PlanFacts {
  /** Labels of a plan that match no place, and pairs of places that no route joins. */
  strangePlaces: { names: string[] };
  strangeRoutes: { names: string[] };
  cancelledLines: { count: number };
  planByOrder: { names: string[] };
  /** An amount of a plan that could be for several routes, products or periods. */
  unplacedAmount: { from: string; to: string; lacks: "route" | "product" | "period" };
  severalPlans: None;
  unlabelledPlan: None;
}

interface ModelFacts {
  modelWeighted: None;
  modelFixedCharge: None;
  /** The culprit is a function's name, or a word for an operation. */
  modelNonlinear: { culprit: string };
  modelWholeFormula: None;
  modelExtraConstraint: None;
  modelWhole: None;
  modelUnfollowed: { culprit: string };
  modelTooLarge: { part: ModelPart; changing: number; constraints: number };
  modelStale: None;
  modelAsItIs: None;
  modelFixedFollows: None;
  modelText: None;
  blankCoefficients: { count: number };
  /** `total` is what Solver reports with fractions. */
  solverIgnoresWhole: { total: number };
  modelGap: { part: ModelPart; obstacle: "missing" | "error" | "circular" };
  modelPrices: None;
  modelIncomplete: None;
  modelLeavesOut: None;
  modelInfeasible: None;
  modelShipsNothing: None;
  modelUnlimited: None;
  readAsTable: None;
  modelDiffers: None;
  modelMaximizesCost: None;
  tableInstead: None;
  fromFormulas: None;
}

/** Of the audit of a Solver model. */
export interface AuditFacts {
  partMissing: { part: ModelPart };
  formulaFails: { part: ModelPart };
  planMisses: None;
  /** `formula` is what the first cell should hold, and `more` counts the other formulas that are wrong in the same way. */
  rangeShort: { changes: string[]; more: number };
  rangeShifted: { changes: string[]; more: number };
  constraintShort: None;
  limitsShifted: None;
  objectiveConstant: None;
  objectiveShifted: None;
  objectiveOmits: None;
  wrongSense: { sense: "min" | "max"; caption: string };
  valueOf: None;
  freeRoutes: { count: number };
  textPrices: { count: number };
  bigNumberUsed: { price: number };
  totalMisses: { name: string };
  totalExceeds: { name: string };
  noConstraint: { names: string[] };
  limitDiffers: { name: string; saved: number; shown: number };
  drawnLimitDiffers: { saved: number; shown: number };
  signDiffers: { saved: string; shown: string };
  drawnOnly: None;
  unbalancedEquations: { supply: number; demand: number };
  shipsNothing: { supply: number; demand: number };
  wrongRelations: { supply: number; demand: number };
  negativeAllowed: None;
  engine: { evolutionary: boolean };
  needlessIntegers: None;
  ignoresWhole: None;
  tolerance: { percent: number };
  tooManyCells: { count: number; limit: number };
}

export interface Facts
  extends CellFacts, SheetFacts, TableFacts, ListFacts, NetworkFacts, PlanFacts, ModelFacts, AuditFacts {}

/** What a column is taken for, where its header does not settle it. */
export type Guess =
  | "supply"
  | "demand"
  | "negativeSupply"
  | "negativeDemand"
  | "noLimit"
  | "factor"
  | "sum"
  | "bulk"
  | "breaks"
  | "sizes"
  | "product"
  | "fraction"
  | "roundedUp"
  | "inPeriods"
  | "deadline"
  | "once"
  | "price";
