import { useEffect, useRef, useState } from "react";
import { Runner } from "../worker/runner";

interface Task<T> {
  busy?: boolean;
  answer?: T;
  failure?: unknown;
}

/** Work that a button starts, one at a time, with a worker of its own. */
export function useTask<T>(): Task<T> & { start(work: (runner: Runner) => Promise<T>): Promise<void> } {
  const [runner] = useState(() => new Runner());
  const [task, setTask] = useState<Task<T>>({});
  const running = useRef(false);
  useEffect(() => () => runner.stop(), [runner]);

  async function start(work: (runner: Runner) => Promise<T>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setTask({ busy: true });
    try {
      setTask({ answer: await work(runner) });
    } catch (failure) {
      setTask({ failure });
    } finally {
      running.current = false;
    }
  }

  return { ...task, start };
}
