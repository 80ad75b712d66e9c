// A sweep as a line of its totals, over a line of its unmet demand if it has any.
import type { Messages } from "../../messages";
import { moneyOf } from "../money";
import { LINE, widthOf } from "../picture/lettering";
import { Canvas, element, figures, type FlowPicture, MARGIN, type PictureOptions } from "../picture/svg";
import { sideBySide, type Study } from "./sideBySide";

interface Series {
  label: string;
  /** By step. A step without a plan leaves a gap. */
  values: (number | undefined)[];
  ticks: { value: number; text: string }[];
  colour: string;
  /** Its part of the picture's height. */
  share: number;
}

const TICKS = 4;
const DOT = 2.5;
const COLOURS = { total: 0, unmet: 3 };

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

function drawSeries(series: Series, top: number, bottom: number, xs: number[], canvas: Canvas): string {
  const { label, values, ticks, colour } = series;
  const [least, most] = [ticks[0].value, ticks[ticks.length - 1].value];
  const yOf = (value: number): number => bottom - ((value - least) / (most - least)) * (bottom - top - 2 * LINE);
  const grid = ticks.map(({ value, text }) => {
    const y = yOf(value);
    const rule = element("line", { x1: xs[0], x2: xs[xs.length - 1], y1: y, y2: y, stroke: canvas.ink, opacity: 0.2 });
    return rule + canvas.text(xs[0] - MARGIN, y - LINE / 2, "end", [text]);
  });
  const d = values.map((value, k) =>
    value === undefined ? "" : (values[k - 1] === undefined ? "M" : "L") + figures(xs[k], yOf(value)),
  );
  const dots = values.map((value, k) =>
    value === undefined ? "" : element("circle", { cx: xs[k], cy: yOf(value), r: DOT, fill: colour }),
  );
  const line = element("path", { d: d.join(""), fill: "none", stroke: colour, "stroke-width": 2 });
  return [canvas.text(MARGIN, top, "start", [label], { "font-weight": 600 }), ...grid, line, ...dots].join("");
}

/** Nothing unless it is a sweep in which some step has a plan. */
export function sweepChart(study: Study, messages: Messages, options: PictureOptions): FlowPicture | undefined {
  const { network, whatIf, number } = messages;
  const steps = sideBySide(study, messages).lines.slice(1);
  const plans = steps.flatMap(({ plan }) => plan ?? []);
  if (!("sweep" in study.question) || plans.length === 0) return undefined;
  const canvas = new Canvas(options);
  const money = moneyOf(study.found, messages);
  const seriesOf = (figure: "total" | "unmet", label: string, write: typeof number, share: number): Series => ({
    label,
    values: steps.map(({ plan }) => plan?.[figure]),
    ticks: ticksFor(plans.map((plan) => plan[figure])).map((value) => ({ value, text: write(value) })),
    colour: canvas.colour(COLOURS[figure]),
    share,
  });
  const all = [seriesOf("total", messages.report.total(study.found.problem), money, 0.58)];
  if (plans.some(({ unmet }) => unmet > 0)) all.push(seriesOf("unmet", network.unmetLabel, number, 0.42));

  const nameWidth = Math.max(...steps.map(({ name }) => widthOf(name))) + MARGIN;
  const left =
    2 * MARGIN + Math.max(nameWidth / 2, ...all.flatMap(({ ticks }) => ticks.map(({ text }) => widthOf(text))));
  const gap = (options.width - nameWidth / 2 - left) / (steps.length - 1);
  const xs = steps.map((_, k) => left + k * gap);
  const every = Math.ceil(nameWidth / gap);
  let top = MARGIN;
  const panels = all.map((series) => {
    const bottom = top + series.share * options.height - 2.5 * LINE;
    const names = steps.map(({ name }, k) => (k % every ? "" : canvas.text(xs[k], bottom + MARGIN, "middle", [name])));
    const panel = drawSeries(series, top, bottom, xs, canvas) + names.join("");
    top = bottom + 2.5 * LINE;
    return panel;
  });
  const [first, last] = [plans[0], plans[plans.length - 1]].map(({ total }) => money(total));
  return canvas.framed(panels.join(""), top - LINE, [], whatIf.chart({ first, last }));
}
