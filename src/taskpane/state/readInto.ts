import { transfer } from "comlink";
import { type Bulk, type ReadOptions, readWorkbook, type WorkbookRead } from "../../excel";
import type { Jobs, Runner } from "../worker/runner";

/** Reads the workbook into a worker. A large sheet goes piece by piece, so the pane never holds or copies it whole. */
export async function readInto(runner: Runner, options: ReadOptions): Promise<Omit<WorkbookRead, "snapshot">> {
  const sent: Promise<void>[] = [];
  const send = (work: (jobs: Jobs) => Promise<void>): void => {
    const done = runner.run(work);
    // Its failure is met below, unless the read fails first.
    done.catch(() => undefined);
    sent.push(done);
  };
  const onBulk = (bulk: Bulk): void => send((jobs) => jobs.loadBulk(transfer(bulk, [bulk.numbers.buffer])));

  send((jobs) => jobs.beginLoad());
  const { snapshot, ...read } = await readWorkbook({ ...options, onBulk });
  await Promise.all(sent);
  await runner.run((jobs) => jobs.load(snapshot));
  return read;
}
