import atlas from "world-atlas/countries-110m.json";

export const world: unknown = atlas;
