// Lines over the steps of a sweep, in panels one above the other.
import { LINE, widthOf } from "../picture/lettering";
import { Canvas, element, figures, type FlowPicture, MARGIN, type PictureOptions } from "../picture/svg";

interface Line {
  /** Where a panel has several. */
  name?: string;
  /** By step. A step without a plan leaves a gap. */
  values: (number | undefined)[];
  marks?: boolean[];
  colour: number;
}

export interface Panel {
  label: string;
  lines: Line[];
  write(value: number): string;
  /** Its part of the picture's height. */
  share: number;
}

const TICKS = 4;
const [DOT, MARK] = [2.5, 6];

/** Round values, the first and last of which hold all of these between them. */
function ticksFor(values: number[]): number[] {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const rough = (most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) || 1) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first) + 1;
  return Array.from({ length: count }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

function drawLine(
  { values, marks = [], colour }: Line,
  xs: number[],
  yOf: (value: number) => number,
  canvas: Canvas,
): string {
  const fill = canvas.colour(colour);
  const d = values.map((value, k) =>
    value === undefined ? "" : (values[k - 1] === undefined ? "M" : "L") + figures(xs[k], yOf(value)),
  );
  const dots = values.map((value, k) => {
    if (value === undefined) return "";
    const [x, y] = [xs[k], yOf(value)];
    return marks[k]
      ? element("path", {
          d: `M${figures(x - MARK, y, x, y - MARK, x + MARK, y, x, y + MARK)}Z`,
          fill,
          stroke: canvas.ink,
        })
      : element("circle", { cx: x, cy: y, r: DOT, fill });
  });
  return element("path", { d: d.join(""), fill: "none", stroke: fill, "stroke-width": 2 }) + dots.join("");
}

function drawPanel(
  { label, lines, write }: Panel,
  ticks: number[],
  [top, bottom]: number[],
  xs: number[],
  canvas: Canvas,
): string {
  const [least, most, right] = [ticks[0], ticks[ticks.length - 1], xs[xs.length - 1]];
  const yOf = (value: number): number => bottom - ((value - least) / (most - least)) * (bottom - top - 2 * LINE);
  const grid = ticks.map((value) => {
    const y = yOf(value);
    const rule = element("line", { x1: xs[0], x2: right, y1: y, y2: y, stroke: canvas.ink, opacity: 0.2 });
    return rule + canvas.text(xs[0] - MARGIN, y - LINE / 2, "end", [write(value)]);
  });
  // The lines are named where they end, from the highest down, and kept apart.
  let lowest = -Infinity;
  const ends = lines.flatMap(({ name, values, colour }) => {
    const last = values.filter((value) => value !== undefined).pop();
    return name && last !== undefined ? { name, colour, y: yOf(last) - LINE / 2 } : [];
  });
  const names = ends
    .sort((a, b) => a.y - b.y)
    .map(({ name, colour, y }) =>
      canvas.text(right + 1.5 * MARGIN, (lowest = Math.max(y, lowest + LINE)), "start", [name], {
        fill: canvas.colour(colour),
        "font-weight": 600,
      }),
    );
  const drawn = lines.map((line) => drawLine(line, xs, yOf, canvas));
  return [canvas.text(MARGIN, top, "start", [label], { "font-weight": 600 }), ...grid, ...drawn, ...names].join("");
}

export function lineChart(
  options: PictureOptions,
  {
    steps,
    panels,
    notes = [],
    description,
  }: { steps: string[]; panels: Panel[]; notes?: string[]; description: string },
): FlowPicture {
  const canvas = new Canvas(options);
  const ticks = panels.map(({ lines }) =>
    ticksFor(lines.flatMap(({ values }) => values.flatMap((value) => value ?? []))),
  );
  const nameWidth = Math.max(...steps.map((name) => widthOf(name))) + MARGIN;
  const left =
    2 * MARGIN +
    Math.max(nameWidth / 2, ...panels.flatMap(({ write }, k) => ticks[k].map((value) => widthOf(write(value)))));
  const right = Math.max(
    nameWidth / 2,
    ...panels.flatMap(({ lines }) => lines.map(({ name }) => (name ? widthOf(name) + 3 * MARGIN : 0))),
  );
  const gap = (options.width - right - left) / (steps.length - 1);
  const xs = steps.map((_, k) => left + k * gap);
  const every = Math.ceil(nameWidth / gap);
  let top = MARGIN;
  const drawn = panels.map((panel, index) => {
    const bottom = top + panel.share * options.height - 2.5 * LINE;
    const names = steps.map((name, k) => (k % every ? "" : canvas.text(xs[k], bottom + MARGIN, "middle", [name])));
    const shapes = drawPanel(panel, ticks[index], [top, bottom], xs, canvas) + names.join("");
    top = bottom + 2.5 * LINE;
    return shapes;
  });
  return canvas.framed(drawn.join(""), top - LINE, notes, description);
}
