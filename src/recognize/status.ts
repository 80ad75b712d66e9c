// A column that says which routes, places or orders count.
import { tidy, type Value } from "../workbook";
import { saysOnly } from "./words";

const YES = /^(yes|y|true|1|да|ja|oui|sí|sim)$/i;
const NO = /^(no|n|false|0|нет|nein|non|não)$/i;
const TICK = /^[xх×✓✔]$/i;
const OPEN =
  /^(open|active|enabled|available|allowed|ok|confirmed|firm|released|confirmad[oa]|em aberto|candidate|optional|potential|открыт.?|активен|відкрит.*|offen|aktiv|ouvert|abiert[oa]|activ[oa]|ativ[oa]|abert[oa])$/i;
const CLOSED =
  /^(closed|inactive|disabled|blocked|suspended|unavailable|forbidden|excluded|cancell?ed|закрыт.?|отмен[её]н.?|неактивен|закрит.*|geschlossen|gesperrt|storniert|fermée?|cancelad[oa]|anulad[oa]|cerrad[oa]|inactiv[oa]|inativ[oa]|fechad[oa])$/i;
/** As in the note "Closed until May", and not "Closed on Sundays". */
const CLOSING_NOTE =
  /^(closed|blocked|suspended|cancell?ed|закрыт.?)(\s*$|\s*[^\p{L}\s]| (until|for|до) )|do not use/iu;

/** A line of this kind asks for no delivery. */
const NO_ORDER = /^(returns?|credit( note| memo)?|quot(e|ation)|возврат|devolución|devolução)$/iu;

function textsOf(values: Value[]): string[] {
  return [...new Set(values)].map((value) => tidy(String(value)));
}

/** Whether an entry of a status column closes its row. Under a header such as Blocked, yes does. */
export function closes(value: Value, header: string | undefined): boolean {
  const text = tidy(String(value ?? ""));
  if (CLOSED.test(text) || CLOSING_NOTE.test(text)) return true;
  if (isForcing(header)) return false;
  return saysOnly(header, "closed") ? YES.test(text) || TICK.test(text) : NO.test(text);
}

/** Of a past shipment. Closed would mean that it is done. */
export function isCancelled(text: string): boolean {
  return /^(cancell?ed|void(ed)?|rejected|отмен[её]н.?|storniert|annulée?|cancelad[oa]|anulad[oa])$/i.test(tidy(text));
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
  return (
    /^(open|открыт.?|offen|ouvert|abiert[oa]|abert[oa])$/i.test(text) ||
    (asksIfOpen && (YES.test(text) || TICK.test(text)))
  );
}

/** Yes and no may answer any question, so they need a header. Open and Closed do not. */
export function isStatus(header: string | undefined, values: Value[]): boolean {
  const texts = textsOf(values);
  const words = [YES, NO, OPEN, CLOSED, ...(saysOnly(header, "closed") ? [TICK] : [])];
  if (texts.length === 0 || !texts.every((text) => words.some((word) => word.test(text)))) return false;
  const isAvailability = /^available\??$/i.test(header ?? "") && texts.some((text) => /\D/.test(text));
  return saysOnly(header, "status", "closed") || isAvailability || texts.some((text) => CLOSED.test(text));
}

/** It has entries such as Pending, or notes of which one seems to close its row. */
export function mayBeStatus(header: string | undefined, values: Value[]): boolean {
  const texts = textsOf(values.filter((value) => typeof value !== "number"));
  const isHeaded = saysOnly(header, "status", "closed") && new Set(values).size > 1;
  const isRejection = /reject|отклон|rechaz|recusa/i.test(header ?? "") && texts.length > 0;
  return isHeaded || isRejection || texts.some((text) => CLOSING_NOTE.test(text) || NO_ORDER.test(text));
}
