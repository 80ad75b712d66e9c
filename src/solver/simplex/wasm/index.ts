// What the WebAssembly module exports. Nothing is freed during a search, and everything after it.
export * from "../core/index";

export function allocate(size: usize): usize {
  return __new(size, 0);
}

export function freeAll(): void {
  __reset();
}
