import type { Point } from "./globe";

/** Or a ZIP code, which is then its name. */
export interface Town {
  name: string;
  state: string;
  country: string;
  point: Point;
}

export interface Gazetteer {
  /** "Salem, OR", "Köln, Germany" or "10001". Unless it is sure of one, these are the towns that may be meant. */
  find(query: string): { towns: Town[]; isSure: boolean };
  nearest(point: Point): Town;
}

export function fullName({ name, state, country }: Town): string {
  return [name, state, country].filter(Boolean).join(", ");
}
