/** On the globe, x is a longitude and y a latitude, in degrees. */
export interface Point {
  x: number;
  y: number;
}

export const EARTH_RADIUS_KM = 6371.0088;
export const RADIANS = Math.PI / 180;

/** Along the great circle, to a millimetre. */
export function kilometres(from: Point, to: Point): number {
  const haversine =
    Math.sin(((to.y - from.y) * RADIANS) / 2) ** 2 +
    Math.cos(from.y * RADIANS) * Math.cos(to.y * RADIANS) * Math.sin(((to.x - from.x) * RADIANS) / 2) ** 2;
  return Math.round(2e6 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)))) / 1e6;
}
