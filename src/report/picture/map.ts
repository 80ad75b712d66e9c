// The plan on a map: its flows, the sites that are open, and those that are not.
import type { Messages } from "../../messages";
import type { Shipment } from "../../problem";
import type { Point } from "../../geography";
import { suppliersOf } from "../suppliers";
import { type Flows, namesakesOf, throughputsOf } from "./flows";
import { Labels } from "./labels";
import { landPath } from "./land";
import { LINE } from "./lettering";
import { drawKey, drawMark, type Mark, MARKS, RADIUS } from "./marks";
import { type Pixel, Projection } from "./projection";
import { type Canvas, type Drawing, element, figures, hint, MARGIN } from "./svg";

const MOST_FLOWS = 2000;
/** Of the places in the plan, the share that must have coordinates. */
const LEAST_PLACED = 0.8;
/** Pixels of map for each destination, below which their names would hide the flows. */
const ROOM_TO_NAME = 5000;
/** Pixels of map for each place, below which destinations get smaller dots. */
const ROOM_TO_MARK = 400;
/** In pixels. A label that finds no room at one width is tried at the other. */
const LABEL = { widest: 130, narrowest: 80 };
/** In kilometres. Across a wider map, the scale changes too much for one bar. */
const WIDEST_TO_MEASURE = 6000;

interface Site {
  place: number;
  mark: Mark;
  at: Pixel;
}

/** A slight bend keeps a flow apart from one that runs the other way. */
function arc([x0, y0]: Pixel, [x1, y1]: Pixel): string {
  const bend = 0.08;
  return `M${figures(x0, y0)}Q${figures((x0 + x1) / 2 + bend * (y1 - y0), (y0 + y1) / 2 - bend * (x1 - x0), x1, y1)}`;
}

/** A flow that is shorter round the back of the map leaves by one edge and comes in by the other. */
function courseOf(from: Pixel, to: Pixel, projection: Projection): string {
  const end = projection.nearest(to, from);
  return arc(from, end) + (end[0] === to[0] ? "" : arc(projection.nearest(from, to), to));
}

function drawScale(projection: Projection, canvas: Canvas, labels: Labels, { picture }: Messages): string {
  const { width, height, kilometresPerPixel } = projection;
  if (!kilometresPerPixel || width * kilometresPerPixel > WIDEST_TO_MEASURE) return "";
  const longest = (width / 5) * kilometresPerPixel;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((step) => step * power <= longest) ?? 1);
  const y = height - MARGIN;
  const pixels = length / kilometresPerPixel;
  labels.keepClear({ x: 0, y: y - LINE - 2, width: MARGIN + width / 5, height: 2 * LINE });
  return (
    element("path", { d: `M${MARGIN} ${y - 3}v3h${figures(pixels)}v-3`, fill: "none", stroke: canvas.ink }) +
    canvas.text(MARGIN, y - LINE - 3, "start", [picture.kilometres({ length })], canvas.halo)
  );
}

/** Those that send come first, the busiest before the rest. */
function drawNames(sites: Site[], all: Flows, labels: Labels, { width, height }: Projection): string {
  const namesakes = namesakesOf(all);
  const having = (...marks: Mark[]): Site[] => sites.filter(({ mark }) => marks.includes(mark));
  const ifFew = (some: Site[]): Site[] => (some.length * ROOM_TO_NAME <= width * height ? some : []);
  const senders = having("source", "hub");
  const others = [...ifFew(having("short")), ...ifFew(having("closed")), ...ifFew(having("destination"))];
  for (const { mark, at } of [...senders, ...others]) {
    const r = RADIUS[mark];
    labels.keepClear({ x: at[0] - r, y: at[1] - r, width: 2 * r, height: 2 * r });
  }
  const draw = ({ place, mark, at }: Site, weight: "bold" | "normal"): string => {
    const write = (room: number): string => {
      const lines = namesakes[all.kinds[place]].linesOf(all.names[place], room, 2);
      return labels.draw(lines, at, RADIUS[mark], weight);
    };
    return write(Math.min(LABEL.widest, width / 3)) || write(LABEL.narrowest);
  };
  return [...senders.map((site) => draw(site, "bold")), ...others.map((site) => draw(site, "normal"))].join("");
}

function drawFlows(flows: Shipment[], course: (flow: Shipment) => string, colourOf: (place: number) => string): string {
  const widest = Math.max(2, 7 - Math.log10(flows.length) * 1.5);
  const paths = flows.map((flow) =>
    element("path", {
      d: course(flow),
      stroke: colourOf(flow.from),
      "stroke-width": Math.max(0.6, (widest * flow.amount) / flows[0].amount),
    }),
  );
  return element("g", { fill: "none", "stroke-opacity": 0.7, "stroke-linecap": "round" }, paths.join(""));
}

/** Nothing when too few places have coordinates, or all have the same. It has the frame and the colours of the map `beside` it. */
export async function drawMap(
  all: Flows,
  canvas: Canvas,
  messages: Messages,
  beside?: Flows,
): Promise<Drawing | undefined> {
  if (!all.coordinates) return undefined;
  const { names, kinds } = all;
  const { points, inDegrees } = all.coordinates;
  const { picture: words } = messages;
  const inPlan = [...throughputsOf(all.flows).keys()];
  const unplaced = inPlan.filter((place) => !points[place]);
  const placed = all.flows.filter(({ from, to }) => points[from] && points[to]);
  if (unplaced.length > (1 - LEAST_PLACED) * inPlan.length || placed.length < all.flows.length / 2) return undefined;

  const flows = placed.slice(0, MOST_FLOWS);
  const marks = new Map<number, Mark>([
    ...[...throughputsOf(flows).keys()].map((place) => [place, kinds[place]] as const),
    ...all.closed.slice(0, MOST_FLOWS).map((place) => [place, "closed"] as const),
    ...all.short.slice(0, MOST_FLOWS).map((place) => [place, "short"] as const),
  ]);
  const shown = [...marks].filter(([place]) => points[place]);
  const pointAt = (place: number): Point => points[place] as Point;
  const { width } = canvas.options;
  const others = (beside?.flows ?? []).filter(({ from, to }) => points[from] && points[to]).slice(0, MOST_FLOWS);
  const framed = new Set([
    ...shown.map(([place]) => place),
    ...throughputsOf(others).keys(),
    ...(beside?.closed ?? []),
  ]);
  const projection = new Projection(
    [...framed].flatMap((place) => points[place] ?? []),
    inDegrees,
    width,
    canvas.options.height - MARGIN - LINE,
  );
  if (!projection.isSpread) return undefined;
  const { height } = projection;
  const pixelAt = (place: number): Pixel => projection.pixelOf(pointAt(place));
  const sites = shown.map(([place, mark]) => ({ place, mark, at: pixelAt(place) }));

  // Going from west to east gives neighbours different colours.
  const senders = [...new Set([...flows, ...others].map(({ from }) => from))].sort(
    (a, b) => pixelAt(a)[0] - pixelAt(b)[0] || a - b,
  );
  const colours = new Map(senders.map((place, k) => [place, canvas.colour(k)]));
  const suppliers = suppliersOf(flows);
  const colourOf = (place: number): string =>
    colours.get(place) ?? colours.get(suppliers.get(place) ?? -1) ?? canvas.ink;

  const land = await landPath(projection);
  const border = canvas.paint("border", "#c2c6cb");
  const labels = new Labels(canvas, height);
  const dot = RADIUS.destination / (sites.length * ROOM_TO_MARK > width * height ? 2 : 1);
  const layers = [
    land && element("path", { d: land, fill: canvas.paint("land", "#f0f1f2"), stroke: border, "stroke-width": 0.7 }),
    drawFlows(flows, ({ from, to }) => courseOf(pixelAt(from), pixelAt(to), projection), colourOf),
    ...MARKS.flatMap((layer) => sites.filter(({ mark }) => mark === layer)).map(({ place, mark, at }) =>
      drawMark(mark, at, colourOf(place), canvas, hint(names[place]), mark === "destination" ? dot : RADIUS[mark]),
    ),
    drawScale(projection, canvas, labels, messages),
    drawNames(sites, all, labels, projection),
    element("rect", { x: 0.5, y: 0.5, width: width - 1, height: height - 1, fill: "none", stroke: border }),
  ];
  const key = drawKey(new Set(sites.map(({ mark }) => mark)), height + MARGIN, canvas, messages);
  return {
    // An inner picture cuts off the land at its edges.
    shapes: element("svg", { width, height }, layers.join("")) + key.shapes,
    bottom: key.bottom,
    notes: [
      ...(flows.length < placed.length ? [words.largestOnly({ shown: flows.length, all: placed.length })] : []),
      ...(unplaced.length > 0 ? [words.unplaced({ names: unplaced.map((place) => names[place]) })] : []),
      ...(land ? [words.credit] : []),
    ],
  };
}
