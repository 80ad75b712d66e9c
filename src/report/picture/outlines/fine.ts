import atlas from "world-atlas/countries-50m.json";

export const world: unknown = atlas;
