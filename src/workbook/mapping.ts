// What the user says a workbook's tables are. It is plain data, and whatever it leaves open is guessed.

/** What a list's column can be for. */
export const COLUMN_ROLES = [
  ...([
    "from",
    "to",
    "cost",
    "capacity",
    "minimum",
    "status",
    "plan",
    "place",
    "supply",
    "demand",
    "product",
    "period",
  ] as const),
  ...(["unitCost", "openingCost", "shortageCost", "holdingCost", "latitude", "longitude"] as const),
  ...([
    "distance",
    "rate",
    "factor",
    "time",
    "fixedCost",
    "truckSize",
    "truckCost",
    "minimumLoad",
    "usage",
    "unused",
  ] as const),
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const TABLE_KINDS = ["routes", "grid", "places", "figures", "unused"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export interface ColumnMapping {
  role?: ColumnRole;
  /** Each figure is multiplied by it. */
  times?: number;
  /** As a header would name it, such as "kg" or "USD per mile". */
  unit?: string;
  /** The figure that stands for no limit. */
  noLimit?: number;
  /** A supply below 0 is a demand, and a demand below 0 a supply. */
  signed?: boolean;
  /** The one product, period or destination that its figures are for. */
  product?: string;
  period?: string;
  to?: string;
  /** Only the rows that hold one of these are read. */
  only?: string[];
}

export interface TableMapping {
  sheet: string;
  /** Its first cell and its title. With its headers, they tell it from the other tables of its sheet. */
  at?: string;
  title?: string;
  /** Its cells, where blank rows and columns do not mark it out. Rows that are added under it count too. */
  range?: string;
  is?: TableKind;
  /** Of a grid: the end of the routes that its rows name, and what its figures are. */
  rows?: "from" | "to";
  figures?: ColumnMapping;
  /** By header or, where a column has none of its own, by letter. */
  columns?: Record<string, ColumnMapping>;
}

export interface Mapping {
  tables?: TableMapping[];
  /** In their order. */
  periods?: string[];
  /** The questions to which the user has said to go on, by what they are about. */
  accepted?: string[];
}
