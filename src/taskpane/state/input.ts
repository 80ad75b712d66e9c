import isSame from "fast-deep-equal/es6";
import type { Tab } from "../../excel";
import type { Fact, Network } from "../../network";
import {
  anchorOf,
  namesOf,
  type Found,
  type FoundModel,
  type Origin,
  type PlanReading,
  type Reading,
  type Solvable,
} from "../../recognize";
import {
  type Area,
  type Choices,
  intersection,
  isBegun,
  type ModelSpec,
  parseArea,
  sameSheet,
  type Snapshot,
  specOn,
  NETWORK_OPTIONS,
} from "../../workbook";
import { newAddress, newName, type Renaming } from "./renames";

export interface PaneChoices extends Choices {
  /** The top-left cell of the result, when it does not go to a sheet of its own. */
  corner?: string;
  /** The report gets the section on price ranges and marginal values. */
  sensitivity?: boolean;
  /** The cells of the plan that a student has checked. */
  myPlan?: string;
}

type NetworkOption = (typeof NETWORK_OPTIONS)[number];

export type RangeName = Exclude<
  keyof PaneChoices,
  | "sense"
  | "mend"
  | "roles"
  | "around"
  | "assignment"
  | "sensitivity"
  | "plan"
  | "myPlan"
  | "mapping"
  | "model"
  | "ignoreRest"
  | NetworkOption
>;

/** Today's plan, the one in the problem's own plan cells, and a student's. */
export type PlanName = "today" | "planCells" | "myPlan";

/** What every view of the pane works from. */
export interface Input {
  /** Empty until a sheet has been read. */
  sheet: string;
  /** Only what the user chose, never what was detected. */
  choices: PaneChoices;
  reading?: Reading;
  /** Each is read from the time when an answer first needs it. */
  plans?: Partial<Record<PlanName, PlanReading>>;
  /** The cells that were read, but for the body of a large sheet. */
  snapshot?: Snapshot;
  tabs: Tab[];
  /** All since the pane opened, the oldest first. */
  renames: Renaming[];
  /** The active sheet, while the pane stays on `sheet` instead of following it. */
  elsewhere?: string;
  /** Excel did not take the model in `choices` into Solver's names. */
  isModelRefused?: boolean;
  /** Why the last read or action failed. */
  failure?: unknown;
}

export const NO_INPUT: Input = { sheet: "", choices: {}, tabs: [], renames: [] };

/** Takes back every choice of which problem to read. */
export const DETECTED: PaneChoices = {
  costs: "",
  supply: "",
  demand: "",
  from: "",
  to: "",
  places: "",
  around: "",
  assignment: false,
};

export function withChoices(choices: PaneChoices, change: PaneChoices): PaneChoices {
  return Object.fromEntries(Object.entries({ ...choices, ...change }).filter(([, choice]) => choice));
}

export function choicesAfter(renaming: Renaming, { roles, mapping, ...choices }: PaneChoices): PaneChoices {
  const tables = mapping?.tables?.map((table) => ({ ...table, sheet: newName(table.sheet, renaming) }));
  const follow = (choice: unknown): unknown => (typeof choice === "string" ? newAddress(choice, renaming) : choice);
  const followAll = (record: object): object =>
    Object.fromEntries(Object.entries(record).map((entry) => entry.map(follow)));
  // A role may be kept under the address of its header.
  return {
    ...followAll(choices),
    ...(roles && { roles: followAll(roles) as typeof roles }),
    ...(mapping && { mapping: { ...mapping, tables } }),
  };
}

export function otherSheetsIn(choices: PaneChoices, home: string): string[] {
  const sheets = Object.values(choices).map(
    (choice) => (typeof choice === "string" && parseArea(choice, home)?.sheet) || home,
  );
  return sheets.filter((sheet) => !sameSheet(sheet, home));
}

export function isFound(reading: Reading | undefined): reading is Found {
  return reading?.status === "found";
}

export function isSolvable(reading: Reading | undefined): reading is Solvable {
  return reading !== undefined && "problem" in reading;
}

/** The saved Solver model that a problem is, or comes from. */
export function modelOf(found: Solvable): FoundModel | undefined {
  return found.status === "model" ? found : found.written;
}

/** The sheet's model, as far as it has been given. */
export function specIn({ choices, snapshot, sheet }: Input): ModelSpec | undefined {
  const saved = snapshot && specOn(snapshot, sheet);
  return choices.model ?? (isBegun(saved) ? saved : undefined);
}

export function proposalIn(reading: Reading | undefined): ModelSpec | undefined {
  return reading?.status === "unclear" ? reading.questions?.[0]?.answer.model : undefined;
}

export function originOf(reading: Reading | undefined): Origin | undefined {
  return reading?.status === "found" || reading?.status === "invalid" ? reading.origin : undefined;
}

/** The cells by which the same problem is found again, even while it has a fault. */
export function anchorIn(reading: Reading | undefined): Area | undefined {
  return isSolvable(reading) ? anchorOf(reading) : originOf(reading)?.costs;
}

export function detectedAreas(reading: Reading | undefined, name: RangeName): Area[] {
  const origin: Partial<Record<RangeName, Area | Area[]>> = originOf(reading) ?? {};
  return [origin[name] ?? []].flat();
}

/** Whether a selection could mean another table: it is not in the current one, in the user's plan or where the result goes. */
export function pointsElsewhere(selection: Area, { sheet, choices, reading }: Input): boolean {
  if (originOf(reading)?.joined) return false;
  const own = [anchorIn(reading), ...[choices.plan, choices.myPlan].map((plan = "") => parseArea(plan, sheet))];
  const corner = parseArea(choices.corner ?? "", sheet);
  const inResult = corner?.sheet === sheet && selection.row >= corner.row && selection.column >= corner.column;
  return selection.sheet === sheet && !inResult && !own.some((area) => area && intersection(selection, area));
}

/** Without its links, and bit by bit, because the NaN of a figure that is absent does not equal itself. */
function figuresIn({ places, routes, bounds, measures = [], limits, breaks, recipes, ...rest }: Network): unknown {
  const columnsOf = ([name, fact]: [string, Fact?]): unknown =>
    [...(fact ?? [])].map(([scope, { values }]) => [
      name,
      scope,
      new Int32Array(values.buffer, values.byteOffset, 2 * values.length),
    ]);
  return [
    rest,
    [limits, breaks, recipes].map((some) => some?.map((one) => ({ ...one, link: undefined }))),
    measures.map(({ name, values, price }) => [price, columnsOf([name, values])]),
    [places, routes, bounds ?? {}].map((facts) => Object.entries<Fact | undefined>({ ...facts }).map(columnsOf)),
  ];
}

/** All that makes a plan for one problem the plan for another, names and all. Where its cells stand does not count. */
export function problemOf(found: Solvable): unknown {
  const model = modelOf(found);
  const labels = model && [model.names, model.objective?.name, model.constraints.map(({ name }) => name)];
  if (found.status === "model") return [found.problem, labels];
  if (found.placed) return problemOf(found.placed.asRead);
  const { problem, reopened, coordinates, siting } = found;
  return [
    siting,
    figuresIn(problem),
    reopened && figuresIn(reopened),
    namesOf(found),
    coordinates,
    model?.problem,
    labels,
  ];
}

/** The sheets that hold a part of what is on show. */
export function sheetsOf(reading: Reading | undefined): string[] {
  const columns = reading && "columns" in reading ? (reading.columns ?? []) : [];
  return isFound(reading) && !reading.origin.joined ? [] : columns.map(({ cells }) => cells.sheet);
}

/** What was solved, as it is read now, unless it has changed. A network may have been solved as its model. */
export function asReadNow(solved: Solvable, reading: Reading | undefined): Solvable | undefined {
  if (!isSolvable(reading)) return undefined;
  const now = solved.status === "model" ? modelOf(reading) : reading;
  return now && isSame(problemOf(solved), problemOf(now)) ? now : undefined;
}

/** Whether the rest of the problem may be on a sheet that was too large to be read unasked. */
export function mayLackSheets(reading: Reading): boolean {
  return originOf(reading)?.joined !== undefined || ("notice" in reading && reading.notice.kind !== "emptySheet");
}
