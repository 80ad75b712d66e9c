// What follows from the role of a list's column.
import { type Notice, notice } from "../notices";
import type { ColumnRole } from "../workbook";
import { namesToday } from "./headers";
import type { Column } from "./reading";

const QUESTIONS = {
  dividesRows: "dividedList",
  mixesMeasures: "mixedMeasures",
  unknownStatus: "unknownStatus",
  givesDirections: "twoWayRoutes",
  mayMatter: "unreadNumbers",
} as const;

/** The question that a column raises, if leaving it out may change the answer. */
export function doubtAbout({ rule, header, cells }: Column): Notice | undefined {
  return rule in QUESTIONS
    ? notice(QUESTIONS[rule as keyof typeof QUESTIONS], [cells], { header: header || "none" })
    : undefined;
}

const PARTS = ["product", "period", "unused"] as const;

/** The roles that a column can have, in a list of each kind. A labelled cell has those of the routes. */
export const ROLES: Record<Column["of"], ColumnRole[]> = {
  places: [
    ...(["place", "supply", "demand", "capacity", "unitCost", "openingCost", "shortageCost", "holdingCost"] as const),
    ...(["openingStock", "safetyStock", "maxDistance", "maxTime", "size", "wagon", "deadline"] as const),
    ...(["latitude", "longitude", "town", "region", "zip", "status"] as const),
    ...PARTS,
  ],
  routes: [
    ...(["from", "to", "cost", "capacity", "minimum", "distance", "rate", "factor", "time", "leadTime"] as const),
    ...(["fixedCost", "truckSize", "truckCost", "partLoadCost", "minimumLoad", "usage", "direction"] as const),
    ...(["fromQuantity", "toQuantity", "minimumCharge", "surcharge", "measure", "measureCap", "measurePrice"] as const),
    ...(["supply", "demand", "unitCost", "openingCost", "maxDistance", "maxTime", "status", "plan"] as const),
    ...PARTS,
  ],
  history: [
    ...(["to", "demand", "date", "status", "product", "from", "cost", "distance"] as const),
    ...(["town", "region", "zip", "latitude", "longitude", "unused"] as const),
  ],
  products: ["product", "component", "quantity", "substitute", "cost", "unitCost", "holdingCost", "bulk", "unused"],
  limits: ["group", "minimum", "capacity", "minShare", "maxShare", ...PARTS],
};

/** Solver's changing cells hold no record of today, whatever their header says. */
export function holdsToday({ of, role, rule, header }: Column): boolean {
  return of === "routes" && role === "plan" && rule !== "planCells" && namesToday(header);
}
