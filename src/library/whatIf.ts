import { isKnown, type Question, type WhatIf, whatIf as answer } from "../analysis";
import type { Network, Result } from "../network";
import { type Memory, optimize } from "../solver";
import { isScenario, isSweep } from "../workbook";
import { releasedWhatIf } from "./answers";
import { networkOfRows, type NetworkProblem } from "./networks";

export interface WhatIfOptions {
  /** In seconds, for each scenario; 60 when absent. */
  timeLimit?: number;
  /** Called before the base and each scenario is solved. */
  onProgress?: (done: number, all: number) => void;
  /** Cancels the work: the promise rejects with the reason. */
  signal?: AbortSignal;
}

function flawIn(question: Question): string | undefined {
  if (["scenarios", "eachClosed", "sweep"].filter((kind) => kind in question).length !== 1)
    return "Ask for one of scenarios, eachClosed and sweep.";
  if ("sweep" in question)
    return isSweep(question.sweep) && isKnown(question.sweep)
      ? undefined
      : "sweep needs an action, a how, two different ends and 2 to 101 steps.";
  if ("eachClosed" in question)
    return ["sources", "hubs"].includes(question.eachClosed) ? undefined : 'eachClosed must be "sources" or "hubs".';
  const index = question.scenarios.findIndex((scenario) => !isScenario(scenario) || !scenario.changes.every(isKnown));
  return index < 0 ? undefined : `scenarios[${index}] lacks a name, or has a change that is incomplete.`;
}

/**
 * Solves a network as it is and under each scenario, without changing it. It rejects with a RangeError when the
 * problem or the question is malformed.
 *
 * @example
 * await whatIf(network, { eachClosed: "sources" });
 * await whatIf(network, {
 *   scenarios: [{ name: "Boom", changes: [{ action: "demand", how: "percent", value: 10 }] }],
 * });
 */
export async function whatIf(
  problem: NetworkProblem,
  question: Question,
  options: WhatIfOptions = {},
): Promise<WhatIf> {
  const { network, names } = networkOfRows(problem);
  const flaw = flawIn(question);
  if (flaw) throw new RangeError(flaw);
  const { timeLimit, onProgress, signal } = options;

  async function solve(changed: Network, memory: Memory): Promise<Result> {
    if (!signal) return optimize(changed, { timeLimit, memory });
    const result = await (await import("./thread.js")).optimizeInThread(changed, { timeLimit }, signal);
    if (signal.aborted) throw signal.reason;
    return result;
  }

  return releasedWhatIf(await answer({ problem: network, names }, question, { onProgress, solve }));
}
