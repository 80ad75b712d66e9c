// Long names, shortened by the words that they share and never by those that tell them apart.
import { cutTo, widthOf, wordsOf, wrapped } from "./lettering";

/** Two names may share a word by chance, as San Jose and San Diego do. */
const FEWEST_TO_SHARE = 3;
const GAP = "… ";
/** In pixels. A word too wide to be shown whole is worth as much as one this short. */
const SHORT_WORD = 25;

const bare = (text: string): string => text.replace(/[\s_/,:–—-]+$/, "");

/** The names of places of one kind, such as all the sources. */
export class Namesakes {
  /** By word, the names that have it. */
  private readonly holders = new Map<string, Set<string>>();
  private readonly count: number;
  private readonly widest: number;

  constructor(all: string[]) {
    const names = new Set(all);
    for (const name of names)
      for (const word of wordsOf(name).map(bare)) this.holders.set(word, this.having(word).add(name));
    this.count = names.size;
    this.widest = widthOf(all.reduce((longest, name) => (name.length > longest.length ? name : longest), ""));
  }

  /** Without the words that every name has, unless all fit `room` as they are or only a number would be left. */
  withoutCommon(name: string, room: number): string {
    if (this.widest <= room || this.count < FEWEST_TO_SHARE) return name;
    const words = wordsOf(name);
    const rest = words.filter((word) => this.having(word).size < this.count);
    return /\p{L}{3}|\p{sc=Han}/u.test(rest.join("")) && this.tellsApart(rest) ? bare(rest.join("")) : name;
  }

  /** On at most so many lines. "…" stands for the words that go: the commonest first, then the shortest of its own. */
  linesOf(name: string, room: number, most: number): string[] {
    const words = wordsOf(this.withoutCommon(name, room));
    const kept = words.map(() => true);
    const lines = (): string[] => {
      const parts = words.map((word, k) => (kept[k] ? (kept[k + 1] === false ? bare(word) : word) : ""));
      const text = parts.map((part, k) => (kept[k] || kept[k - 1] === false ? part : k === 0 ? "…" : GAP));
      return wrapped(text.join("").trimEnd(), room);
    };
    const fits = (some: string[]): boolean => some.length <= most && some.every((line) => widthOf(line) <= room);
    const share = (k: number): number => this.having(words[k]).size;
    const worth = (k: number): number => {
      const width = widthOf(bare(words[k]));
      return share(k) > 1 ? 0 : width + widthOf("…") <= room ? width : SHORT_WORD;
    };
    for (const k of [...words.keys()].sort((a, b) => share(b) - share(a) || worth(a) - worth(b) || b - a)) {
      if (fits(lines())) break;
      kept[k] = !this.tellsApart(words.filter((_, other) => kept[other] && other !== k));
    }
    const all = lines();
    // A word that has to be cut has no room for the marks of those that went.
    const cut = (line: string): string => (widthOf(line) <= room ? line : cutTo(line.replace(/^…|…$/g, ""), room));
    return [...all.slice(0, most - 1), all.slice(most - 1).join(" ")].filter(Boolean).map(cut);
  }

  private having(word: string): Set<string> {
    return this.holders.get(bare(word)) ?? new Set();
  }

  /** Whether only one name has all of these words. */
  private tellsApart(words: string[]): boolean {
    const [rarest = [], ...others] = words.map((word) => this.having(word)).sort((a, b) => a.size - b.size);
    let found = 0;
    for (const name of rarest) if (others.every((holders) => holders.has(name)) && ++found > 1) break;
    return found === 1;
  }
}

/** The names in their order, each on at most so many lines of `room` pixels. */
export function shortNames(names: string[], room: number, most = 1): string[][] {
  const namesakes = new Namesakes(names);
  return names.map((name) => namesakes.linesOf(name, room, most));
}
