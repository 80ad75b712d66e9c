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

/** The roles that a column can have, in a list of each kind. */
export const ROLES: Record<Column["of"], ColumnRole[]> = {
  places: [
    "place",
    "supply",
    "demand",
    "capacity",
    "unitCost",
    "openingCost",
    "shortageCost",
    "holdingCost",
    "latitude",
    "longitude",
    "status",
    "product",
    "period",
    "unused",
  ],
  routes: [
    "from",
    "to",
    "cost",
    "capacity",
    "minimum",
    "distance",
    "rate",
    "factor",
    "time",
    "fixedCost",
    "truckSize",
    "truckCost",
    "minimumLoad",
    "usage",
    "supply",
    "demand",
    "unitCost",
    "openingCost",
    "status",
    "plan",
    "product",
    "period",
    "unused",
  ],
};

/** Solver's changing cells hold no record of today, whatever their header says. */
export function holdsToday({ of, role, rule, header }: Column): boolean {
  return of === "routes" && role === "plan" && rule !== "planCells" && namesToday(header);
}
