import { escapedXml } from "../../workbook";
import { FONT_SIZE, LINE, wrapped } from "./lettering";

export interface FlowPicture {
  svg: string;
  width: number;
  height: number;
  description: string;
}

/** In pixels. */
export interface PictureOptions {
  width: number;
  /** What the drawing may take. Notes add a few lines under it. */
  height: number;
  /** Colours follow --flow-paper, --flow-text, --flow-land, --flow-border and --flow-1 to --flow-8. */
  themed?: boolean;
}

/** Shapes that end at `bottom`, and what is to be said under them. */
export interface Drawing {
  shapes: string;
  bottom: number;
  notes: string[];
}

export type Attributes = Record<string, string | number>;

export const MARGIN = 6;
const COLOURS = ["#2f6fb5", "#d9822b", "#2e9468", "#c4505a", "#8563b8", "#2a9bb0", "#a08a1e", "#c2609f"];

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** Numbers for a path. */
export function figures(...values: number[]): string {
  return values.map(rounded).join(" ");
}

/** Safe in an element or an attribute. Characters that XML forbids become spaces. */
export function escaped(text: string): string {
  return escapedXml(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " "));
}

export function element(name: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${pairs.join("")}>${content}</${name}>`;
}

/** What the pointer shows over a shape. */
export function hint(text: string): string {
  return element("title", {}, escaped(text));
}

/** A picture's width, colours and lettering. What it makes has no style sheet, script or link. */
export class Canvas {
  readonly paper: string;
  readonly ink: string;
  /** Keeps a label readable over a drawing. */
  readonly halo: Attributes;

  constructor(readonly options: PictureOptions) {
    this.paper = this.paint("paper", "#ffffff");
    this.ink = this.paint("text", "#242424");
    this.halo = { stroke: this.paper, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  }

  paint(name: string, light: string): string {
    return this.options.themed ? `var(--flow-${name}, ${light})` : light;
  }

  colour(index: number): string {
    const k = index % COLOURS.length;
    return this.paint(String(k + 1), COLOURS[k]);
  }

  /** `top` is the upper edge of the first line. */
  text(x: number, top: number, anchor: "start" | "middle" | "end", lines: string[], more?: Attributes): string {
    const line = (content: string, k: number): string =>
      element(
        "text",
        { x, y: top + k * LINE + FONT_SIZE - 1, "text-anchor": anchor, fill: this.ink, ...more },
        escaped(content),
      );
    return lines.map(line).join("");
  }

  /** The whole picture: a drawing that ends at `bottom`, and notes under it. */
  framed(drawing: string, bottom: number, notes: string[], description: string): FlowPicture {
    const { width } = this.options;
    const lines = notes.flatMap((note) => wrapped(note, width - 2 * MARGIN));
    const height = Math.ceil(bottom + MARGIN + lines.length * LINE + (lines.length > 0 ? MARGIN : 0));
    const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
    const font = { "font-family": "Segoe UI, Helvetica, Arial, sans-serif", "font-size": FONT_SIZE };
    const paper = element("rect", { width, height, fill: this.paper });
    const content = paper + drawing + this.text(MARGIN, bottom + MARGIN, "start", lines);
    const svg = element("svg", { ...frame, ...font, role: "img", "aria-label": description }, content);
    return { svg, width, height, description };
  }
}
