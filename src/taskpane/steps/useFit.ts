// Shares the pane's width out among a table's columns. Figures come first, and names make do with what is left.
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from "react";
import { type Labels, shortNames } from "../../report";
import { LINE, SIZES } from "./tableStyles";

/** In pixels. A longer name is shortened. */
const LONGEST_NAME = 84;
const NARROWEST_LABEL = 36;
/** Where the table has to scroll anyway. */
const SCROLLING_LABEL = 68;
const PADDING = 4;
const SYLLABLE = /[b-dfgj-np-tv-xzб-джзк-нп-тф-щ][aeiouyáéíóúãõаеёиоуыэюя]/;

/** The width of the widest of some texts, in the pane's font. */
export type Measure = (texts: string[], size: number, isBold?: boolean) => number;

/** The least widths of the first column, of each place's, and of one after those. */
export interface Widths {
  label: number;
  cell: number;
  last: number;
}

export interface Fit extends Widths {
  /** Each on its lines. */
  names: Record<"row" | "column", string[][]>;
  /** The columns' names run upwards, because they do not fit across. */
  isTurned: boolean;
  /** The height that they take. */
  head: number;
}

export interface Room {
  box: RefObject<HTMLDivElement>;
  /** An element with some text in it, whose size tells of a new font. */
  sample: RefObject<HTMLSpanElement>;
  width: number;
  measure: Measure;
}

function measureIn(element: Element): Measure {
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const { fontFamily } = getComputedStyle(element);
  return (texts, size, isBold) => {
    ruler.font = `${isBold ? 600 : 400} ${size}px ${fontFamily}`;
    return Math.ceil([...new Set(texts)].reduce((most, text) => Math.max(most, ruler.measureText(text).width), 0));
  };
}

export function useRoom(): Room {
  const box = useRef<HTMLDivElement>(null);
  const sample = useRef<HTMLSpanElement>(null);
  const [room, setRoom] = useState<Pick<Room, "width" | "measure">>({ width: 0, measure: () => 0 });
  useLayoutEffect(() => {
    const [outer, text] = [box.current, sample.current] as HTMLElement[];
    const look = (): void => setRoom({ width: outer.clientWidth, measure: measureIn(outer) });
    // Laying out again at once could resize what is being observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(look));
    for (const element of [outer, text]) observer.observe(element);
    look();
    return () => observer.disconnect();
  }, []);
  return { box, sample, ...room };
}

/** Parts a word that is too wide where a syllable begins, near its middle. */
function hyphenated(name: string, isTooWide: (word: string) => boolean): string {
  return name.replace(/\p{L}{8,}/gu, (word) => {
    const middle = Math.floor(word.length / 2) - 1;
    const end = middle + Math.max(0, word.slice(middle, -1).search(SYLLABLE));
    return isTooWide(word) ? `${word.slice(0, end)}-${word.slice(end)}` : word;
  });
}

/** A row has room for `lines` of its name. */
export function useFit({ width, measure }: Room, labels: Labels, lines: number, { label, cell, last }: Widths): Fit {
  return useMemo(() => {
    const { sources, destinations } = labels;
    const widest = (names: string[][]): number => measure(names.flat(), SIZES.name) + PADDING;
    // NetworkNames are shortened by a generous guess at their width, so more room is tried first.
    const within = (names: string[], room: number, most: number, guess = 1.4 * room): string[][] => {
      const short = shortNames(names, guess, most);
      return widest(short) <= room || guess < room / 2 ? short : within(names, room, most, guess - PADDING);
    };
    const spare = width - last - cell * destinations.length;
    const room = Math.min(LONGEST_NAME, Math.max(label, spare < NARROWEST_LABEL ? SCROLLING_LABEL : spare));
    const row = within(
      sources.map((name) => hyphenated(name, (word) => widest([[word]]) > room)),
      room,
      lines,
    );
    const first = Math.max(label, widest(row));
    const each = Math.max(cell, (width - last - first) / destinations.length);
    const across = within(destinations, each, 2);
    const isTurned = each < LONGEST_NAME && across.flat().some((line) => line.includes("…"));
    const column = isTurned ? within(destinations, LONGEST_NAME, Math.floor((each - PADDING) / LINE)) : across;
    const head = isTurned ? widest(column) : LINE * Math.max(...column.map(({ length }) => length));
    return { label: first, cell: each, last, names: { row, column }, isTurned, head };
  }, [width, measure, labels, lines, label, cell, last]);
}
