/** A difference this small beside its terms is the rounding of doubles. */
export const NOISE = 1e-13;

export function literal(value: number | string): string {
  return typeof value === "string" ? `"${value.replace(/"/g, '""')}"` : String(value).toUpperCase();
}

/** The first term less the others (which may have a minus of their own), and exactly 0 where only rounding is left. */
export function difference(...terms: string[]): string {
  const raw = terms.join("-").replace(/--/g, "+");
  return `IF(ABS(${raw})<=${literal(NOISE)}*(${terms.map((term) => `ABS(${term})`).join("+")}),0,${raw})`;
}

/** What a spreadsheet makes of `difference`. */
export function differenceOf(...terms: number[]): number {
  const raw = terms.reduce((a, b) => a - b);
  return Math.abs(raw) <= noiseIn(terms) ? 0 : raw;
}

export function noiseIn(terms: number[]): number {
  return NOISE * terms.reduce((sum, term) => sum + Math.abs(term), 0);
}

/** True when no cell meets all of these conditions. SUMPRODUCT takes ranges without array entry. */
export function nowhere(...conditions: string[]): string {
  return `SUMPRODUCT(1*${conditions.map((condition) => `(${condition})`).join("*")})=0`;
}
