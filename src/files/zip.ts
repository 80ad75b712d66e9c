import { Inflate } from "fflate";
import type { FileFault } from "./fault";
import { MOST_UNPACKED_BYTES } from "./limits";

interface Entry {
  name: string;
  packed: Uint8Array;
  deflated: boolean;
  encrypted: boolean;
  /** What the archive claims. */
  size: number;
}

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64 = { tag: 1, mark: 0xffffffff };
/** A piece can grow a thousandfold, so this bounds what is unpacked before a false size shows. */
const PIECE = 16_384;

/** The archive's parts by name. Each is held to the size that it claims, so the cap cannot be passed by a false one. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> | FileFault {
  try {
    const entries = entriesOf(bytes);
    if (entries.some(({ encrypted }) => encrypted)) return "encrypted";
    const total = entries.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0);
    if (total > MOST_UNPACKED_BYTES) return "tooLarge";
    return new Map(entries.map((entry) => [entry.name, entry.deflated ? inflated(entry) : entry.packed]));
  } catch {
    return "damaged";
  }
}

/** Throws where the directory points outside the file. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;

  const entries: Entry[] = [];
  for (let at = long(end + 16); long(at) === DIRECTORY_ENTRY;) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    let wide = extras;
    while (wide < comment && short(wide) !== ZIP64.tag) wide += 4 + short(wide + 2);
    // Figures too large for their fields follow one another in the ZIP64 extra.
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === ZIP64.mark ? Number(view.getBigUint64((wide += 8) - 4, true)) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extras)),
      packed: bytes.subarray(start, start + packedSize),
      deflated: short(at + 10) !== 0,
      encrypted: (short(at + 8) & 1) === 1,
      size,
    });
    at = comment + short(at + 32);
  }
  return entries;
}

/** Throws as soon as the part outgrows its size. */
function inflated({ packed, size }: Entry): Uint8Array {
  const part = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    part.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return part.subarray(0, filled);
}
