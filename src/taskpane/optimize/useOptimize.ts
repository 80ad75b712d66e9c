import { proxy } from "comlink";
import { useEffect, useRef, useState } from "react";
import { type AgainstToday, type Answer, type BestSoFar, withSites } from "../../analysis";
import { loadDigests, takesPictures, writeLayout } from "../../excel";
import { isPlain } from "../../network";
import { anchorOf, type Reading, type Solvable } from "../../recognize";
import { isLarge } from "../../report";
import { addressOf, type Area, areaOf, parseArea } from "../../workbook";
import { describeFailure } from "../shared/failure";
import { type Phrase, useLanguage } from "../shared/messages";
import { rasterise } from "../shared/svg";
import { type Dated, useShown } from "../state/grounds";
import { asReadNow, isFound, isSolvable, modelOf, originOf } from "../state/input";
import { useInput } from "../state/useInput";
import type { Order, Reply } from "../worker/optimizeJobs";
import { Runner, unlessAborted } from "../worker/runner";
import { planIn } from "./answer";

/** In seconds. */
const LONG_SEARCH = 600;

/** A search for whole numbers, once it has a plan. */
export interface Search {
  found: Solvable;
  best: BestSoFar;
  timeLimit?: number;
  /** Ends the search, and goes on with `best`. */
  stop(): void;
}

export interface Progress {
  phase: "reading" | "solving" | "checking" | "writing";
  /** From 0 to 1, once it is known. */
  share?: number;
  search?: Search;
}

export type Outcome = Answer &
  Dated & {
    /** The sheet that holds the input. */
    sheet: string;
    /** The first cell of the result, once it is written. */
    writtenAt?: Area;
    /** Its report leaves out the routes that are not in use. */
    brief: boolean;
    saving?: AgainstToday;
    /** Why it could not be written. */
    unwritten?: Phrase;
  };

/** A plan to write for an outcome, without solving again. */
interface Preference {
  outcome: Outcome;
  best: BestSoFar;
  /** Asks for every route, however many there are. */
  inFull?: boolean;
}

interface Run {
  progress?: Progress;
  outcome?: Outcome;
  /** Why the run ended without an outcome. It is worth showing only while its reading is the current one. */
  stopped?: { intent: "info" | "error"; text: Phrase; reading?: Reading };
}

/** An outcome's problem with its cells where they are now, and with what solving has added to a model's reading. */
function readAgain({ found }: Outcome, reading: Reading): Solvable | undefined {
  const now = asReadNow(found, reading);
  if (now?.status === "model") return { ...now, warnings: found.warnings, slip: found.slip };
  return now && found.status === "found" && found.placed ? withSites(now, found.placed.sites) : now;
}

function onwardsFrom(outcome: Outcome, reading: Reading): Order["onwards"] {
  const plan = readAgain(outcome, reading) && planIn(outcome);
  return { timeLimit: LONG_SEARCH, earlier: plan && "shipments" in plan ? plan : undefined };
}

/** Reads, solves and writes, with progress and a way to cancel in each phase. */
export function useOptimize(): Run & { optimize(preference?: Preference): void; searchOn(): void; cancel(): void } {
  const language = useLanguage();
  const { tracker } = useInput();
  const [run, setRun] = useState<Run>({});
  const [runner] = useState(() => new Runner());
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);

  function stopped(intent: "info" | "error", text: Phrase): Run {
    return { stopped: { intent, text, reading: tracker.input.reading } };
  }

  /** A report that arrives after its phase has ended is ignored. */
  function report(progress: Progress): void {
    setRun((run) => (run.progress?.phase === progress.phase ? { ...run, progress } : run));
  }

  /** HiGHS cannot be interrupted, so Stop ends its worker, and a new one checks the last plan that it posted. */
  function solve(read: Solvable, order: Order): Promise<Reply> {
    const onProgress = proxy((share: number) => report({ phase: "solving", share }));
    const draw = !order.corner && takesPictures() ? proxy(rasterise) : undefined;
    const found = modelOf(read) ?? read;
    return new Promise((resolve, reject) => {
      const keep = (model: Search["found"], preferred: BestSoFar): void => {
        runner.stop();
        setRun({ progress: { phase: "checking" } });
        runner.run<Reply>((jobs) => jobs.optimize(model, { ...order, preferred })).then(resolve, reject);
      };
      const onPlan = proxy((best: BestSoFar) =>
        report({
          phase: "solving",
          search: { found, best, timeLimit: order.onwards?.timeLimit, stop: () => keep(found, best) },
        }),
      );
      runner.run<Reply>((jobs) => jobs.optimize(read, order, onProgress, onPlan, draw)).then(resolve, reject);
    });
  }

  async function work(signal: AbortSignal, preference?: Preference, unproven?: Outcome): Promise<Run> {
    const begin = (phase: Progress["phase"], outcome = preference?.outcome): ((share: number) => void) => {
      setRun({ progress: { phase }, outcome });
      return (share) => report({ phase, share });
    };

    const shown = tracker.input.reading;
    // The solver's worker has nothing else to do while Excel is read. If it fails, it fails again below.
    if (isFound(shown) && isLarge(shown)) runner.run((jobs) => jobs.warmUp()).catch(() => undefined);

    const input = await tracker.readFresh({ signal, onProgress: begin("reading"), plans: ["today"] });
    const { sheet, choices, reading, plans } = input;
    if (!isSolvable(reading)) return stopped("info", ({ pane }) => pane.notReady);
    const read = preference ? readAgain(preference.outcome, reading) : reading;
    if (!read) return stopped("error", ({ pane }) => pane.outdated);
    const typed = choices.corner ?? "";
    const corner = parseArea(typed, sheet);
    if (typed && !corner) return stopped("error", ({ pane }) => pane.badCorner({ text: typed }));

    const today = plans?.today;
    const key = `plan:${addressOf(anchorOf(reading))}`;
    const earlier = originOf(reading)?.joined && (await loadDigests(key).catch(() => undefined));
    begin("solving");
    const brief = isFound(read) && isLarge(read) && isPlain(read.problem) && !preference?.inFull;
    const other = preference?.outcome.other;
    const order = {
      language,
      onwards: unproven && onwardsFrom(unproven, reading),
      corner,
      brief,
      today,
      other,
      digests: earlier,
      sensitivity: choices.sensitivity,
      preferred: preference?.best,
    };
    const { answer, layout, saving, sites, digests } = await unlessAborted(solve(read, order), signal);
    const solved = sites && isFound(read) && !read.placed ? withSites(read, sites) : read;
    const outcome: Outcome =
      answer.kind === "model"
        ? { ...answer, input, sheet, brief: false }
        : ({ ...answer, found: { ...solved, warnings: answer.warnings }, input, sheet, brief, saving } as Outcome);
    if (!layout) return { outcome };
    // The report's formulas name the input's sheets.
    const best = planIn(outcome);
    if (best && (await tracker.isRenamedSince(input).catch(() => false)))
      return work(signal, { outcome, best, inFull: preference?.inFull });

    const options = {
      key,
      onSheet: corner?.sheet,
      source: sheet,
      choices,
      digests,
      signal,
      onProgress: begin("writing", outcome),
    };
    try {
      const written = await tracker.whileWriting(() => writeLayout(layout, options));
      return { outcome: { ...outcome, writtenAt: areaOf({ row: 0, column: 0, ...corner, sheet: written }) } };
    } catch (failure) {
      return { outcome: { ...outcome, unwritten: (messages) => describeFailure(failure, messages) } };
    }
  }

  async function optimize(preference?: Preference, unproven?: Outcome): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    signal.addEventListener("abort", () => runner.stop());
    try {
      setRun(await work(signal, preference, unproven));
    } catch (failure) {
      setRun(
        signal.aborted
          ? stopped("info", ({ pane }) => pane.cancelled)
          : stopped("error", (messages) => describeFailure(failure, messages)),
      );
    } finally {
      running.current = undefined;
    }
  }

  const outcome = useShown(run.outcome);
  return {
    ...run,
    outcome,
    optimize,
    searchOn: () => void optimize(undefined, run.outcome),
    cancel: () => running.current?.abort(),
  };
}
