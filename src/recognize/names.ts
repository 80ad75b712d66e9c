import {
  type Cell,
  type Choices,
  type ColumnRole,
  parseArea,
  readNumber,
  sameSheet,
  type Sheet,
  textAsShown,
  tidy,
  type Value,
} from "../workbook";
import { says, signIn } from "./words";

function sameCell(a: Cell | undefined, b: Cell): boolean {
  return a?.row === b.row && a.column === b.column && (!a.sheet || sameSheet(a.sheet, b.sheet));
}

/** A cell's content as a name. A number is as the user sees it, since 1.1 and 1.10 may be two places. */
export function shownAt({ values, formats }: Sheet, row: number, column: number): Value {
  const value = values[row]?.[column];
  const format = typeof value === "number" ? formats[row]?.[column] : undefined;
  return format === undefined ? value : textAsShown(value as number, format);
}

/** "Ship to" and "origin_city" name an end. "Store 2", "Plant capacity" and "Valid from date" do not. */
function endIn(header: string): "from" | "to" | undefined {
  if (header.length > 40 || /\d/.test(header) || !says(header, "from", "to")) return undefined;
  if (
    says(header, "cost", "distance", "demand", "capacity", "fromQuantity", "toQuantity", "deadline") ||
    /suppl(y|ies)|valid|effective|date|\bl(at|on|ng)|_l(at|on|ng)/i.test(header)
  )
    return undefined;
  // In "from_store" and "To plant" the preposition decides.
  const preposition = header
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word === "from" || word === "to")
    .pop();
  if (says(header, "from") !== says(header, "to")) return says(header, "from") ? "from" : "to";
  return /from.*to|to.*from/i.test(header) && /[\\/-]/.test(header) ? undefined : preposition;
}

/** Tells names from numbers and signs. A long list repeats its names, so each text is looked at once. */
export class Names {
  private readonly keys = new Map<string, string>();
  private readonly ends = new Map<string, "from" | "to" | undefined>();

  /** The latest first, each with the cell that its key may name. */
  private readonly roles: { key: string; cell?: Cell; role: ColumnRole }[];

  constructor(roles: Choices["roles"] = {}) {
    this.roles = Object.entries(roles)
      .map(([key, role]) => ({ key: this.key(key), cell: parseArea(key, ""), role }))
      .reverse();
  }

  /** The role that the user has given to the column under this cell. */
  chosenRole(cell: Cell, header: string | undefined): ColumnRole | undefined {
    return this.roles.find((one) => (header !== undefined && one.key === this.key(header)) || sameCell(one.cell, cell))
      ?.role;
  }

  /** The end of a route that a header stands over, if it stands over one. */
  endHeaded(cell: Cell, header: string): "from" | "to" | undefined {
    const chosen = this.chosenRole(cell, header);
    if (chosen) return chosen === "from" || chosen === "to" ? chosen : undefined;
    if (!this.ends.has(header)) this.ends.set(header, endIn(header));
    return this.ends.get(header);
  }

  /** The same for every way of typing a name, and empty for what is not a name. */
  key(value: Value): string {
    if (typeof value !== "string") return "";
    let key = this.keys.get(value);
    if (key === undefined) {
      const isName = /[\p{L}\p{N}]/u.test(value) && !readNumber(value) && !signIn(value);
      this.keys.set(value, (key = isName ? tidy(value).toLowerCase().replace(/[ ,]/g, "") : ""));
    }
    return key;
  }

  /** As `key`, where a place may also go by a number. */
  id(value: Value): string {
    return this.key(value) || (this.isFigure(value) ? String(value).trim().toLowerCase() : "");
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
