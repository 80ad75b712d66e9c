// HiGHS holds its thread, where no signal could be heard. So a search that may be stopped gets a thread of its own.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { Network, Plan, Result } from "../network";
import { type OptimizeOptions, optimize } from "../solver";

type Report = { best: Plan } | { result: Result };

export function optimizeInThread(
  network: Network,
  { timeLimit, onPlan }: OptimizeOptions,
  signal: AbortSignal,
): Promise<Result> {
  if (signal.aborted) return Promise.reject(signal.reason);
  const worker = new Worker(__filename, { workerData: { transportSolver: { network, timeLimit } } });
  let best: Plan | undefined;
  let stop: () => void;
  return new Promise<Result>((resolve, reject) => {
    stop = () => (best ? resolve(best) : reject(signal.reason));
    signal.addEventListener("abort", stop);
    worker.on("error", reject).on("message", (report: Report) => {
      if ("result" in report) return resolve(report.result);
      best = report.best;
      if (!signal.aborted) onPlan?.(best);
    });
  }).finally(() => {
    signal.removeEventListener("abort", stop);
    return worker.terminate();
  });
}

if (!isMainThread && workerData?.transportSolver) {
  const { network, timeLimit } = workerData.transportSolver as { network: Network; timeLimit?: number };
  const post = (report: Report): void => parentPort?.postMessage(report);
  void optimize(network, { timeLimit, onPlan: (best) => post({ best }) }).then((result) => post({ result }));
}
