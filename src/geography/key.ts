const LETTERS: Record<string, string> = { ß: "ss", ø: "o", ł: "l", đ: "d", ð: "d", æ: "ae", œ: "oe", ı: "i", þ: "th" };
const SHORT: Record<string, string> = { saint: "st", sankt: "st", sainte: "ste", fort: "ft", mount: "mt" };

/** The same whatever the accents, the case and the punctuation, for St and Saint, and after a Russian "г.". */
export function keyOf(name: string): string {
  const plain = name
    .toLowerCase()
    .replace(/^г\.\s*|^г /, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[ßøłđðæœıþ]/g, (letter) => LETTERS[letter]);
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => SHORT[word] ?? word).join("");
}
