// A line of a table with its role, as it is proposed and then built.
import type { Guess } from "../../../notices";
import type { ColumnRole } from "../../../workbook";
import type { Side } from "../../headers";
import type { Line, Verdict } from "./lines";
import type { PlaceList, RouteTable } from "./tables";

export type Part = "product" | "period";
export type End = "from" | "to";

export interface Field extends Verdict {
  line: Line;
  /** Where each product or period has a column, or a grid, of its own. */
  part?: Partial<Record<Part, string>>;
  /** On a list of routes, it is a figure of the place at this end. */
  end?: End;
  /** It comes on top of another line of the same role. */
  adds?: boolean;
  /** Of a grid: the lines that hold its figures. `line` only stands for them. */
  body?: Line[];
  /** What another column says that every row is counted in. */
  unit?: string;
  noLimit?: number;
  /** It holds both supplies and demands: those of its other role below 0, or each row's `sides`. */
  signed?: boolean;
  sides?: (Side | undefined)[];
  guess?: Guess;
  /** The narrower role that the user sees: a time may be a lead time, and a period a deadline. */
  shownAs?: "leadTime" | "deadline";
  /** The size of a site, or the quantity break, that its figures are for. */
  size?: string;
  fromQuantity?: number;
  /** It has 8 for 8%. */
  isPercent?: boolean;
  /** It limits a group of routes, over any stretch of time. */
  isLimit?: boolean;
}

export interface Routed {
  table: RouteTable;
  fields: Field[];
}

export interface Listed {
  list: PlaceList;
  fields: Field[];
}

/** A table of products, or of limits on groups of routes. */
export interface RuleTable {
  of: "products" | "limits";
  fields: Field[];
}

/** The roles by which a table makes its routes. */
export const PRICING: ColumnRole[] = ["cost", "distance", "truckCost", "partLoadCost", "time", "fixedCost"];

export function gives({ role, signed, sides }: Field, side: Side): boolean {
  return (
    role === side ||
    (side === "supply" && (role === "wagon" || role === "openingStock")) ||
    (role !== "unused" && Boolean(signed || sides))
  );
}
