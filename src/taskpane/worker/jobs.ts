import { transfer } from "comlink";
import {
  type CellQuestion,
  type CellStudy,
  type CompareRequest,
  type Comparison,
  mayHoldModel,
  readByLook,
} from "../../analysis";
import { type Bulk, BulkStore } from "../../excel";
import { keepGazetteerAt, withGazetteer } from "../../geography";
import type { Notice } from "../../notices";
import {
  type Found,
  type PlanReading,
  ReaderLacking,
  type Reading,
  type Request,
  type Review,
  saysToday,
  type Solvable,
  supplyDataReader,
  type Table,
} from "../../recognize";
import type { Data } from "../../recognize/data/mapping";
import type { Cell, Choices, ModelSpec, Snapshot } from "../../workbook";
import { deferred } from "./deferred";

let snapshot: Snapshot = { sheets: [], names: [] };
let arrived = new BulkStore();
let read = readByLook;

keepGazetteerAt(async (piece) => {
  const response = await fetch(`gazetteer/${piece}.bin`);
  return new Uint8Array(await response.arrayBuffer());
});

/** Fetches whatever the reading turns out to need. */
async function readFully(request: Request): Promise<Reading> {
  try {
    return await withGazetteer(() => read(snapshot, request));
  } catch (error) {
    if (!(error instanceof ReaderLacking)) throw error;
    supplyDataReader(await import("../../recognize/data/reader"));
    return readFully(request);
  }
}

function buffersOf({ problem: { routes } }: Found): ArrayBufferLike[] {
  const columns = [routes.cost, routes.capacity, routes.minimum].flatMap((fact) => [...(fact?.values() ?? [])]);
  return columns.map(({ values }) => values.buffer);
}

/** The work that would freeze the pane. Everything that goes in or out is plain data. */
export const jobs = {
  /** Drops whatever an unfinished read has left. */
  beginLoad(): void {
    arrived = new BulkStore();
  },

  loadBulk(bulk: Bulk): void {
    arrived.add(bulk);
  },

  /** The snapshot stays here, so a new selection costs neither a read nor a copy of the sheet. */
  async load(fresh: Snapshot): Promise<void> {
    for (const sheet of fresh.sheets) arrived.complete(sheet);
    snapshot = fresh;
    if (!mayHoldModel(fresh)) return;
    const { loadFunctionsFor, readProblem } = await import("./modelJobs");
    await loadFunctionsFor(fresh);
    read = readProblem;
  },

  async recognize(request: Request): Promise<Reading> {
    const reading = await readFully(request);
    return reading.status === "found" ? transfer(reading, buffersOf(reading)) : reading;
  },

  async readPlan(table: Table, address: string, home: string): Promise<PlanReading> {
    return (await import("./planJobs")).readWholePlan(snapshot, table, address, home);
  },

  async data(request: Request): Promise<Data> {
    return (await import("./dataJobs")).dataOf(
      snapshot,
      request.sheet,
      request.choices ?? {},
      await readFully(request),
    );
  },

  async withRoles(request: Request): Promise<Choices> {
    return (await import("./dataJobs")).withRoles(await jobs.data(request), request.choices ?? {});
  },

  async review(sheet: string, spec: ModelSpec): Promise<Review> {
    return (await import("./modelJobs")).reviewOf(snapshot, sheet, spec);
  },

  async labelOf(cell: Cell): Promise<string> {
    return (await import("./modelJobs")).labelOf(snapshot, cell);
  },

  async cellWhatIf(
    request: Request,
    question: CellQuestion,
    onProgress: (done: number, all: number) => void,
  ): Promise<CellStudy | Notice> {
    return (await import("./whatIfJobs")).tryCells(snapshot, request, await readFully(request), question, onProgress);
  },

  namingToday(sheets: string[]): string[] {
    return sheets.filter(saysToday);
  },

  async readToday(found: Solvable, address: string | undefined, home: string): Promise<PlanReading> {
    return (await import("./planJobs")).readToday(snapshot, found, address, home);
  },

  async compare(request: CompareRequest): Promise<Comparison> {
    return (await import("./compareJobs")).compareJobs.compare(snapshot, request);
  },

  ...deferred(async () => (await import("./compareJobs")).compareJobs, ["comparisonLayout", "solverSetUp"]),

  ...deferred(
    async () => (await import("./stepJobs")).stepJobs,
    ["checkPlan", "optimumTableau", "lesson", "stepsLayout"],
  ),

  ...deferred(
    async () => (await import("./questionJobs")).questionJobs,
    ["ties", "worths", "ranges", "picture", "partial"],
  ),

  ...deferred(async () => (await import("./hungarianJobs")).hungarianJobs, ["hungarianLesson", "hungarianLayout"]),

  ...deferred(async () => (await import("./optimizeJobs")).optimizeJobs, ["optimize", "warmUp"]),

  ...deferred(async () => (await import("./whatIfJobs")).whatIfJobs, ["whatIf", "whatIfLayout", "cellWhatIfLayout"]),

  ...deferred(async () => (await import("./checkJobs")).checkJobs, ["solvesInWebAssembly"]),
};
