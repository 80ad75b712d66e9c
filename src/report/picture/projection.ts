// From coordinates to pixels: Mercator's projection for degrees, and X and Y as they are.
import { geoIdentity, geoMercator, geoPath, type GeoPermissibleObjects, type GeoProjection } from "d3-geo";
import { kilometres, type Point } from "../../geography";

export type Pixel = [x: number, y: number];

/** The poles themselves are infinitely far up and down. */
const FURTHEST = 85;
/** Room for marks and labels at the edge, as a share of the width. */
const PADDING = 0.07;
/** The least and the greatest height, as shares of the width. */
const FLATTEST = 0.45;
const TALLEST = 1.4;

/** The globe is cut in the widest gap between longitudes, so that Fiji and Samoa are neighbours. */
function middleOf(longitudes: number[]): number {
  const sorted = longitudes.map((degrees) => ((degrees % 360) + 360) % 360).sort((a, b) => a - b);
  const gaps = sorted.map((degrees, k) => (sorted[k + 1] ?? sorted[0] + 360) - degrees);
  const widest = gaps.indexOf(Math.max(...gaps));
  return sorted[widest] + gaps[widest] / 2 + 180;
}

/** Fitted to a set of points. */
export class Projection {
  readonly height: number;
  /** False when the points are all one. */
  readonly isSpread: boolean;
  private readonly project: GeoProjection;

  constructor(
    points: Point[],
    readonly inDegrees: boolean,
    readonly width: number,
    mostHeight: number,
  ) {
    this.project = inDegrees
      ? geoMercator().rotate([-middleOf(points.map(({ x }) => x)), 0])
      : (geoIdentity().reflectY(true) as unknown as GeoProjection);
    const shape = { type: "MultiPoint" as const, coordinates: points.map((point) => this.positionOf(point)) };
    const [[left, top], [right, bottom]] = geoPath(this.project).bounds(shape);
    const padding = PADDING * width;
    const needed = ((bottom - top) / (right - left)) * (width - 2 * padding) + 2 * padding;
    this.isSpread = right - left + bottom - top > 1e-9;
    this.height = Math.round(Math.min(mostHeight, TALLEST * width, Math.max(FLATTEST * width, needed)));
    const frame = (inset: number): [Pixel, Pixel] => [
      [inset, inset],
      [width - inset, this.height - inset],
    ];
    this.project.fitExtent(frame(padding), shape).clipExtent(frame(-1));
  }

  private positionOf({ x, y }: Point): Pixel {
    return [x, this.inDegrees ? Math.max(-FURTHEST, Math.min(FURTHEST, y)) : y];
  }

  /** At the map's centre. X and Y have no known unit. */
  get kilometresPerPixel(): number | undefined {
    const [west, east] = [0, 1].map((step) => this.project.invert?.([this.width / 2 + step, this.height / 2]) as Pixel);
    return this.inDegrees ? kilometres({ x: west[0], y: west[1] }, { x: east[0], y: east[1] }) : undefined;
  }

  /** Pixels round the globe. */
  get turn(): number {
    return 2 * Math.PI * this.project.scale();
  }

  pixelOf(point: Point): Pixel {
    return this.project(this.positionOf(point)) as Pixel;
  }

  /** The same point as it is reached from `other` the short way round the globe, which may be off the map. */
  nearest([x, y]: Pixel, other: Pixel): Pixel {
    return [this.inDegrees ? x - this.turn * Math.round((x - other[0]) / this.turn) : x, y];
  }

  /** As an SVG path, cut at the edges of the map. */
  pathOf(shape: GeoPermissibleObjects): string {
    return geoPath(this.project).digits(1)(shape) ?? "";
  }
}
