// The countries under a map, from Natural Earth's outlines in the world-atlas package.
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Projection } from "./projection";

/** Degrees across the map. Under FINE the coarse outlines look crude, and under BLANK even the fine ones mislead. */
const FINE = 30;
const BLANK = 1.5;

/** An SVG path. It is empty at sea, within one city, for X and Y, and when the outlines cannot be fetched. */
export async function landPath(projection: Projection): Promise<string> {
  const degrees = (360 * projection.width) / projection.turn;
  if (!projection.inDegrees || degrees < BLANK) return "";
  // Each set is a download of its own, fetched only for a map that needs it.
  const outlines = degrees < FINE ? import("./outlines/fine.js") : import("./outlines/coarse.js");
  const world = (await outlines.catch(() => undefined))?.world as
    Topology<{ countries: GeometryCollection }> | undefined;
  return world ? projection.pathOf(feature(world, world.objects.countries)) : "";
}
