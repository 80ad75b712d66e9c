import { useCallback, useState } from "react";
import type { Language } from "../../messages";
import { type LoopMethod, type NotCovered, type TraceOptions, USUAL_RULE } from "../../method";
import type { Table } from "../../recognize";
import { useJob } from "../shared/useJob";
import type { Jobs } from "../worker/runner";
import type { Lesson } from "../worker/stepJobs";
import type { Choice } from "./Explorer";

type Options = TraceOptions & Required<Pick<TraceOptions, "method" | "start" | "rule">>;

interface Position {
  table: Table;
  options: Options;
  /** The frame on show. */
  place: number;
  /** Where the user stood before their last choice. */
  before?: Position;
}

export interface Walk extends Position {
  lesson?: Lesson | NotCovered;
  failure?: unknown;
  go(place: number): void;
  restart(change: Partial<Options>, place?: number): void;
  choose(choice: Choice): void;
  undo?(): void;
}

/** Where the user is in the steps of a table, and the choices that led there. */
export function useWalk(current: Table, method: LoopMethod): Walk {
  const [position, setPosition] = useState<Position>({
    table: current,
    options: { method, start: "least-cost", rule: USUAL_RULE[method] },
    place: 0,
  });
  const { table, options, before } = position;
  if (table !== current)
    setPosition({ table: current, options: { ...options, plan: undefined, zeros: undefined, choices: [] }, place: 0 });
  else if (method !== options.method)
    setPosition({ table, options: { ...options, method, rule: USUAL_RULE[method], choices: [] }, place: 0 });

  const job = useJob(
    useCallback(
      async (jobs: Jobs, language: Language) => await jobs.lesson(table, options, language),
      [table, options],
    ),
  );
  const frames = job.answer?.status === "covered" ? job.answer.frames : [];
  const place = Math.min(position.place, frames.length - 1);

  function choose(choice: Choice): void {
    const { index } = frames[place];
    if (job.busy || index === undefined) return;
    // The gaps in the list are the steps that the rule took.
    const choices = options.choices?.slice(0, index) ?? [];
    choices[index] = choice;
    const shift = frames.map((frame) => frame.index).lastIndexOf(index) + 1;
    setPosition({ table, options: { ...options, choices }, place: shift, before: position });
  }

  return {
    ...position,
    place,
    lesson: job.answer,
    failure: job.failure,
    go: (to) => setPosition({ ...position, place: Math.max(0, Math.min(to, frames.length - 1)) }),
    restart: (change, at = 0) => setPosition({ table, options: { ...options, choices: [], ...change }, place: at }),
    choose,
    undo: before && (() => setPosition(before)),
  };
}
