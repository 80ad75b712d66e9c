// The tables of the code pages are the platform's own, behind TextDecoder.

export interface Decoded {
  text: string;
  /** The code page, where it had to be guessed. */
  guessed?: string;
}

/** What spreadsheets save text in. */
const ENCODINGS = [
  ...["utf-16", "utf-16le", "utf-16be", "koi8-r", "gb18030", "big5", "cp874", "cp932", "cp949"],
  ...Array.from({ length: 9 }, (_, k) => `windows-${1250 + k}`),
];

/** Windows' names for the code pages that the Encoding Standard knows only by others. */
const ALIASES: Partial<Record<string, string>> = {
  874: "windows-874",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** The standard name of an encoding such as "Shift-JIS", "cp1250" or "1250", if there is one. */
export function encodingNamed(name: string): string | undefined {
  const page = /^(?:cp|windows)?-?(\d+)$/i.exec(name)?.[1];
  try {
    return new TextDecoder(page ? (ALIASES[page] ?? `cp${page}`) : name.replace(/-([lb]e)$/i, "$1")).encoding;
  } catch {
    return undefined;
  }
}

function textIn(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node takes Windows-1252 for Latin-1, which has no €.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  // Windows-1258 keeps tones apart from their letters, where a keyboard joins them.
  return encoding === "windows-1258" ? text.normalize("NFC") : text;
}

/** A byte-order mark outranks `encoding`, so that one option can serve several files. */
export async function decode(bytes: Uint8Array, encoding?: string): Promise<Decoded> {
  const marked = { "239,187": "utf-8", "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  const text = textIn(bytes, marked ?? encoding ?? "utf-8");
  if (marked ?? encoding ?? !/[\0\uFFFD]/.test(text)) return { text };
  // The detector is over a megabyte, and most files are UTF-8.
  const { chardet } = await import("jschardet");
  // It looks only so far, and plain ASCII tells it nothing.
  const start = text.includes("\0")
    ? 0
    : bytes.lastIndexOf(
        0x0a,
        bytes.findIndex((byte) => byte > 0x7f),
      ) + 1;
  const guessed = encodingNamed(chardet.detect(bytes.subarray(start), { includeEncodings: ENCODINGS }).encoding ?? "");
  return guessed
    ? { text: textIn(bytes, guessed), guessed: guessed.startsWith("utf") ? undefined : guessed }
    : { text };
}
