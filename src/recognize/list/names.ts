import { readNumber, tidy, type Value } from "../../workbook";
import { signIn } from "../words";

/** Tells names from numbers and signs. A long list repeats its names, so each text is looked at once. */
export class Names {
  private readonly keys = new Map<string, string>();

  /** The same for every way of typing a name, and empty for what is not a name. */
  key(value: Value): string {
    if (typeof value !== "string") return "";
    let key = this.keys.get(value);
    if (key === undefined) {
      const isName = /[\p{L}\p{N}]/u.test(value) && !readNumber(value) && !signIn(value);
      this.keys.set(value, (key = isName ? tidy(value).toLowerCase().replace(/ /g, "") : ""));
    }
    return key;
  }

  /** As `key`, where a place may also go by a number. */
  id(value: Value): string {
    return this.key(value) || (this.isFigure(value) ? String(value).trim() : "");
  }

  isFigure(value: Value): boolean {
    return typeof value === "number" || (typeof value === "string" && !this.key(value) && /\d/.test(value));
  }
}

const JOINTS = [/-+>|=>|[→⟶⇒➔➜>]/, /\s[-–—]\s/, /\sto\s/i, /[-–—]/];

/** The two ends of "A - B" or "A → B". The plainest joint wins, so that names may have hyphens. */
export function endsIn(value: Value): string[] | undefined {
  if (typeof value !== "string" || value.length > 200) return undefined;
  const joint = JOINTS.find((one) => one.test(value));
  const ends = joint && value.split(joint).map((end) => end.trim());
  return ends?.length === 2 && ends.every(Boolean) ? ends : undefined;
}
