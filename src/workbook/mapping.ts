// What the user says a workbook's tables are. It is plain data, and whatever it leaves open is guessed.

/** What a list's column can be for. */
export const COLUMN_ROLES = [
  ...(["from", "to", "cost", "capacity", "minimum", "status", "plan", "place", "supply", "demand"] as const),
  ...([
    "product",
    "period",
    "deadline",
    "wagon",
    "size",
    "openingStock",
    "safetyStock",
    "maxDistance",
    "maxTime",
  ] as const),
  ...(["unitCost", "openingCost", "shortageCost", "holdingCost", "latitude", "longitude"] as const),
  ...(["town", "region", "zip", "date"] as const),
  ...([
    "distance",
    "rate",
    "factor",
    "time",
    "leadTime",
    "measure",
    "measureCap",
    "measurePrice",
    "direction",
  ] as const),
  ...(["fixedCost", "truckSize", "truckCost", "partLoadCost", "minimumLoad", "usage"] as const),
  ...(["fromQuantity", "toQuantity", "minimumCharge", "surcharge"] as const),
  ...(["component", "quantity", "substitute", "bulk", "group", "minShare", "maxShare", "unused"] as const),
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const TABLE_KINDS = ["routes", "grid", "places", "history", "products", "limits", "figures", "unused"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What the dates of a history are gathered into. */
export const SPANS = ["day", "week", "month", "all"] as const;
export type Span = (typeof SPANS)[number];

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
  /** The size of a site, or the quantity break, that its figures are for. */
  size?: string;
  fromQuantity?: number;
  /** The header of the places that a product's cost is for, or of the measure that a cap or a price is on. */
  of?: string;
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
  /** Of a history. */
  every?: Span;
  /** By header or, where a column has none of its own, by letter. */
  columns?: Record<string, ColumnMapping>;
}

export interface Mapping {
  tables?: TableMapping[];
  /** In their order. */
  periods?: string[];
  /** By an address as a list gives it: the town that is meant, or its latitude and longitude. */
  towns?: Record<string, string>;
  /** The questions to which the user has said to go on, by what they are about. */
  accepted?: string[];
}
