// A column that says which routes, places or orders count.
import { tidy, type Value } from "../workbook";
import { distinctIn } from "./distinct";
import { isWord, says, saysOnly } from "./words";

const TICK = /^[xх×✓✔]$/i;
/** As in the note "Closed until May", and not "Closed on Sundays". */
const CLOSING_NOTE =
  /^(closed|blocked|suspended|cancell?ed|закрыт.?)(\s*$|\s*[^\p{L}\s]| (until|for|до) )|do not use/iu;

function textsOf(values: Value[]): string[] {
  return [...distinctIn(values)].map((value) => tidy(String(value)));
}

/** Whether an entry of a status column closes its row. Under a header such as Blocked, yes does. */
export function closes(value: Value, header: string | undefined): boolean {
  const text = tidy(String(value ?? ""));
  if (isWord(text, "shut", "cancelled") || CLOSING_NOTE.test(text)) return true;
  if (isForcing(header)) return false;
  return saysOnly(header, "closed") ? isWord(text, "yes") || TICK.test(text) : isWord(text, "no");
}

/** Under such a header, yes keeps a site open and no leaves the choice free. */
const FORCING = /\b(must|forced?|mandatory|keep)\b.*\bopen|^(forced|mandatory)\??$/i;

export function isForcing(header: string | undefined): boolean {
  return FORCING.test((header ?? "").replace(/_/g, " "));
}

/** "Active" and "Candidate" only allow a site to be opened. */
export function forcesOpen(value: Value, header: string | undefined): boolean {
  const text = tidy(String(value ?? ""));
  const asksIfOpen = isForcing(header) || /^open\??$/i.test(header ?? "");
  return isWord(text, "open") || (asksIfOpen && (isWord(text, "yes") || TICK.test(text)));
}

/** Yes and no may answer any question, so they need a header. Open and Closed do not. */
export function isStatus(header: string | undefined, values: Value[]): boolean {
  const texts = textsOf(values);
  const isKnown = (text: string): boolean =>
    isWord(text, "yes", "no", "open", "allowed", "shut", "cancelled") ||
    (saysOnly(header, "closed") && TICK.test(text));
  if (texts.length === 0 || !texts.every(isKnown)) return false;
  const isAvailability = /^available\??$/i.test(header ?? "") && texts.some((text) => /\D/.test(text));
  return (
    saysOnly(header, "status", "closed") || isAvailability || texts.some((text) => isWord(text, "shut", "cancelled"))
  );
}

/** It has entries such as Pending, or notes of which one seems to close its row. */
export function mayBeStatus(header: string | undefined, values: Value[]): boolean {
  const texts = textsOf(values.filter((value) => typeof value !== "number"));
  const isHeaded = saysOnly(header, "status", "closed") && distinctIn(values).size > 1;
  const isRejection = says(header, "rejection") && texts.length > 0;
  return (
    isHeaded || isRejection || texts.some((text) => CLOSING_NOTE.test(text) || isWord(text, "noOrder", "returned"))
  );
}

/** Under a header such as Two-way, yes says so. */
export function goesBothWays(value: Value): boolean {
  return (
    says(value, "bothWays") || /^(<-*>|↔)$/.test(String(value)) || isWord(value, "yes") || TICK.test(String(value))
  );
}

export function isDirection(values: Value[]): boolean {
  return [...distinctIn(values)].every(
    (value) => goesBothWays(value) || says(value, "oneWay") || /^(-*>|→)$/.test(String(value)) || isWord(value, "no"),
  );
}
