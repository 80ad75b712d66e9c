// Runs the core: as WebAssembly, which is fast from its first call, or as the JavaScript that it also is.
import * as core from "./core";
import { BINARY } from "./wasm/binary";

type Column = Float64Array | Int32Array | Uint8Array;
type Arrays<T> = { [Field in keyof T]: Column };

export interface Engine {
  core: typeof core;
  /** What stands for an array in calls of the core. */
  column<T extends Column>(array: T): T;
  /** The same for an object that holds only arrays. */
  send<T extends Arrays<T>>(arrays: T): T;
  /** Fills an object of the same class from one that the core returned. */
  receive<T extends Arrays<T>>(returned: T, into: T): T;
}

const IN_JAVASCRIPT: Engine = {
  core,
  column: (array) => array,
  send: (arrays) => arrays,
  receive: (returned) => returned,
};

/** A smaller graph is solved before WebAssembly would be ready. */
const FEWEST_ROUTES = 500;
/** Its memory never shrinks, so one that has grown past this is not kept for the next search. */
const MOST_BYTES_KEPT = 2 ** 27;

type Exports = typeof core & { memory: WebAssembly.Memory; allocate(size: number): number; freeAll(): void };

/** An object is the addresses of its arrays, in the order of its fields. An array has its size just before it. */
class InWebAssembly implements Engine {
  private readonly addresses = new Map<Column, number>();

  constructor(readonly core: Exports) {}

  column<T extends Column>(array: T): T {
    return this.addressOf(array) as never;
  }

  send<T extends Arrays<T>>(arrays: T): T {
    return this.addressOf(Int32Array.from(Object.values<Column>(arrays), (array) => this.addressOf(array))) as never;
  }

  receive<T extends Arrays<T>>(returned: T, into: T): T {
    const { buffer } = this.core.memory;
    const wordAt = (address: number): number => new DataView(buffer).getUint32(address >>> 0, true);
    const fields = Object.entries<Column>(into).map(([field, { constructor }], index) => {
      const address = wordAt(Number(returned) + 4 * index);
      return [field, new (constructor as Uint8ArrayConstructor)(buffer.slice(address, address + wordAt(address - 4)))];
    });
    return Object.assign(into, Object.fromEntries(fields));
  }

  private addressOf(array: Column): number {
    const known = this.addresses.get(array);
    if (known) return known;
    const address = this.core.allocate(array.byteLength) >>> 0;
    new Uint8Array(this.core.memory.buffer, address).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    this.addresses.set(array, address);
    return address;
  }
}

/** Null where there is no WebAssembly with SIMD, or a page's policy forbids it. */
let compiled: WebAssembly.Module | null | undefined;
let idle: Exports | undefined;

function instance(): Exports | undefined {
  try {
    if (compiled === null) return undefined;
    compiled ??= new WebAssembly.Module(bytesOf(atob(BINARY)));
    return new WebAssembly.Instance(compiled).exports as Exports;
  } catch {
    compiled ??= null;
    return undefined;
  }
}

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Nothing that stands for an array may outlive the work. */
export function withEngine<T>(routes: number, work: (engine: Engine) => T): T {
  const exports = routes < FEWEST_ROUTES ? undefined : (idle ?? instance());
  if (!exports) return work(IN_JAVASCRIPT);
  // A progress callback may start another search.
  idle = undefined;
  const result = work(new InWebAssembly(exports));
  exports.freeAll();
  if (exports.memory.buffer.byteLength <= MOST_BYTES_KEPT) idle = exports;
  return result;
}
