import { useEffect, useState } from "react";
import type { Language } from "../../messages";
import { type Jobs, Runner, unlessAborted } from "../worker/runner";
import { useLanguage } from "./messages";

export type Work<T> = (jobs: Jobs, language: Language) => Promise<T>;

interface Job<T> {
  /** The latest answer, which is an earlier job's while `busy`. */
  answer?: T;
  failure?: unknown;
  busy: boolean;
}

/** Runs `work` in a worker, and again whenever it is a new function. A new language rewords the answer in place. */
export function useJob<T>(work: Work<T>): Job<T> {
  const language = useLanguage();
  const [runner] = useState(() => new Runner());
  const [done, setDone] = useState<{ work?: typeof work; answer?: T; failure?: unknown }>({});
  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    const wanted = new AbortController();
    unlessAborted(
      runner.run((jobs) => work(jobs, language)),
      wanted.signal,
    ).then(
      (answer) => setDone({ work, answer }),
      (failure) => wanted.signal.aborted || setDone({ work, failure }),
    );
    return () => wanted.abort();
  }, [runner, work, language]);
  return { answer: done.answer, failure: done.failure, busy: done.work !== work };
}
