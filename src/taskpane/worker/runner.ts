import { type Remote, wrap } from "comlink";
import type { jobs } from "./jobs";
import { spawnWorker } from "./spawn";

export type Jobs = Remote<typeof jobs>;

/** Settles as `work` does, or rejects as soon as the signal is aborted. */
export function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new DOMException("Aborted", "AbortError"));
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Runs jobs in a worker, which starts when first needed and again after it was stopped or failed to load. */
export class Runner {
  private running?: { worker: Worker; jobs: Jobs; unfinished: Set<(error: Error) => void> };

  run<T>(work: (jobs: Jobs) => Promise<T>): Promise<T> {
    const { jobs, unfinished } = (this.running ??= this.start());
    // A race against one promise of the worker's failure would keep every answer for as long as the worker lives.
    return new Promise((resolve, reject) => {
      work(jobs)
        .then(resolve, reject)
        .finally(() => unfinished.delete(reject));
      unfinished.add(reject);
    });
  }

  /** The only way to interrupt a job, since a busy worker reads no messages. */
  stop(): void {
    this.running?.worker.terminate();
    this.running = undefined;
  }

  private start(): NonNullable<Runner["running"]> {
    const worker = spawnWorker();
    const unfinished = new Set<(error: Error) => void>();
    worker.onerror = ({ message }) => {
      this.stop();
      for (const reject of unfinished) reject(new Error(message ?? "WorkerNotLoaded"));
    };
    return { worker, jobs: wrap(worker), unfinished };
  }
}
