// A textbook table needs none of the reader of lists, so the pane fetches that only when a sheet turns out to need it.
import type * as reader from "./reader";

type DataReader = typeof reader;

let given: DataReader | undefined;

export class ReaderLacking extends Error {}

export function supplyDataReader(one: DataReader): void {
  given = one;
}

export function dataReader(): DataReader {
  if (!given) throw new ReaderLacking();
  return given;
}
