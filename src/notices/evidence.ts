import type { Area } from "../workbook";
import type { WEIGHTS } from "./weights";

/** A list's columns are not weighed against one another. The first of these rules that fits settles each. */
export type ColumnRule =
  | "chosenRole"
  | "namesEnds"
  | "namesPlaces"
  | "namesPart"
  | "planCells"
  | "headerWords"
  | "describes"
  | "besideSign"
  | "onlyNumbers"
  | "allZero"
  | "workedOut"
  | "besidePrice"
  | "ofHistory"
  | "words"
  | "givesKinds"
  | "numbering"
  | "dividesRows"
  | "remarksOnOffers"
  | "mixesMeasures"
  | "guessed"
  | "unknownStatus"
  | "givesDirections"
  | "mayMatter";

export type Rule = keyof typeof WEIGHTS | ColumnRule;

/** A named rule that spoke for a reading or, with a weight below 0, against it. */
export interface Evidence {
  rule: Rule;
  weight?: number;
  cells: Area[];
}
