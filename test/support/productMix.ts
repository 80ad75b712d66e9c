import type { ModelSpec } from "../../src/workbook";

/** At best it earns 3,600, with 20 tables and 60 chairs. */
export const MIX = [
  [null, "Oak dining tables", "Chairs with arms", "Used", null, "Available"],
  ["Units to make", 0, 0],
  ["Profit each", 30, 50],
  ["Sawing hours", 1, 0, "=SUMPRODUCT(B2:C2,B4:C4)", "<=", 40],
  ["Upholstering hours", 0, 2, "=SUMPRODUCT(B2:C2,B5:C5)", "<=", 120],
  ["Assembling and finishing hours", 3, 2, "=SUMPRODUCT(B2:C2,B6:C6)", "<=", 180],
  [],
  ["Total profit", "=SUMPRODUCT(B2:C2,B3:C3)"],
];

export const MIX_MODEL: ModelSpec = {
  objective: "B8",
  goal: "max",
  changing: ["B2:C2"],
  constraints: [{ left: "D4:D6", sign: "<=", right: "F4:F6" }],
  nonNegative: true,
};
