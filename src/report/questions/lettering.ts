export const FONT_SIZE = 11;

/** A generous guess, in pixels, as no font can be measured here. */
export function widthOf(text: string): number {
  const ems = (letter: string): number => {
    if (/[ .,:;'()ijlI]/.test(letter)) return 0.34;
    if (/[mwMW@%жмшщюЖМШЩЮ]/.test(letter) || letter > "\u2000") return 1.05;
    return /\p{Lu}/u.test(letter) ? 0.76 : 0.62;
  };
  return FONT_SIZE * [...text].reduce((sum, letter) => sum + ems(letter), 0);
}

/** Cuts from the middle, because names such as "Warehouse 12" differ at the end. */
export function shortened(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const letters = [...text];
  const cut = (kept: number): string =>
    [...letters.slice(0, Math.ceil(kept / 2)), "…", ...letters.slice(letters.length - Math.floor(kept / 2))].join("");
  let kept = 1;
  while (widthOf(cut(kept + 1)) <= room) kept++;
  return cut(kept);
}

/** Safe in an element or an attribute. Characters that XML forbids become spaces. */
export function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
