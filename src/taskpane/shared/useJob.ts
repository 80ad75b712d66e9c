import { useEffect, useState } from "react";
import { type Jobs, Runner, unlessAborted } from "../worker/runner";

interface Job<T> {
  /** The latest answer, which is an earlier job's while `busy`. */
  answer?: T;
  failure?: unknown;
  busy: boolean;
}

/** Runs `work` in a worker, and again whenever it is a new function. */
export function useJob<T>(work: (jobs: Jobs) => Promise<T>): Job<T> {
  const [runner] = useState(() => new Runner());
  const [done, setDone] = useState<{ work?: typeof work; answer?: T; failure?: unknown }>({});
  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    const wanted = new AbortController();
    unlessAborted(runner.run(work), wanted.signal).then(
      (answer) => setDone({ work, answer }),
      (failure) => wanted.signal.aborted || setDone({ work, failure }),
    );
    return () => wanted.abort();
  }, [runner, work]);
  return { answer: done.answer, failure: done.failure, busy: done.work !== work };
}
