import { type Remote, wrap } from "comlink";
import type { jobs } from "./jobs";

export type Jobs = Remote<typeof jobs>;

/** Settles as `work` does, or rejects as soon as the signal is aborted. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new DOMException("Aborted", "AbortError"));
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Runs jobs in a worker, which starts when first needed and again after it was stopped or failed to load. */
export class Runner {
  private running?: { worker: Worker; jobs: Jobs; failure: Promise<never> };

  run<T>(work: (jobs: Jobs) => Promise<T>): Promise<T> {
    const { jobs, failure } = (this.running ??= this.start());
    return Promise.race([work(jobs), failure]);
  }

  /** The only way to interrupt a job, since a busy worker reads no messages. */
  stop(): void {
    this.running?.worker.terminate();
    this.running = undefined;
  }

  private start(): NonNullable<Runner["running"]> {
    const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./main.ts", import.meta.url));
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = ({ message }) => {
        this.stop();
        reject(new Error(message ?? "WorkerNotLoaded"));
      };
    });
    return { worker, jobs: wrap(worker), failure };
  }
}
