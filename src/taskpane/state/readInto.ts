import { transfer } from "comlink";
import { type Bulk, type ReadOptions, readWorkbook, type WorkbookRead } from "../../excel";
import { type Jobs, type Runner, unlessAborted } from "../worker/runner";

/** Reads the workbook into workers. A large sheet goes piece by piece, so the pane never holds it whole. */
export async function readInto(runners: Runner[], options: ReadOptions): Promise<WorkbookRead> {
  const sent: Promise<unknown>[] = [];
  const send = (work: (jobs: Jobs, isLast: boolean) => Promise<void>): void => {
    const done = Promise.all(runners.map((runner, k) => runner.run((jobs) => work(jobs, k === runners.length - 1))));
    // Its failure is met below, unless the read fails first.
    done.catch(() => undefined);
    sent.push(done);
  };
  const onBulk = (bulk: Bulk): void =>
    send((jobs, isLast) => jobs.loadBulk(isLast ? transfer(bulk, [bulk.numbers.buffer]) : bulk));

  send((jobs) => jobs.beginLoad());
  const read = await readWorkbook({ ...options, onBulk });
  send((jobs) => jobs.load(read.snapshot));
  // A read that is cancelled may leave jobs in a stopped worker, which never answers.
  await unlessAborted(Promise.all(sent), options.signal);
  return read;
}
