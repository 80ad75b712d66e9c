import { type Area, covers, holds, intersection, isUnbounded, overlap, span } from "./area";

/** In points, as the API counts. */
export const STANDARD_WIDTH = 48;
export const STANDARD_HEIGHT = 15;

export type Side = "top" | "bottom" | "left" | "right";

export type Format = {
  bold: boolean;
  italic: boolean;
  strikethrough: boolean;
  underline: string;
  fontColor: string;
  fontName: string;
  fontSize: number;
  fill: string;
  horizontalAlignment: string;
  verticalAlignment: string;
  indentLevel: number;
  wrapText: boolean;
  shrinkToFit: boolean;
} & Record<`${Side}${"Style" | "Weight" | "Color"}`, string>;

export interface ConditionalRule {
  id: string;
  area: Area;
  type: "CellValue" | "Custom";
  /** Absent in a custom rule, which holds where `formula1` is true. */
  operator?: string;
  formula1?: string;
  formula2?: string;
  format: Partial<Format>;
}

export interface Picture {
  id: string;
  name: string;
  base64: string;
  left: number;
  top: number;
  width: number;
  height: number;
  lockAspectRatio: boolean;
  altTextTitle: string;
  altTextDescription: string;
}

/** A threaded comment, or a note. */
export interface Remark {
  id: string;
  kind: "comment" | "note";
  row: number;
  column: number;
}

export type Chart = Pick<Picture, "name" | "left" | "top" | "width" | "height">;

/** A layer without a format wipes those beneath it. */
interface Layer {
  area: Area;
  format?: Partial<Format>;
}

/** Everything about a sheet's appearance but its number formats, which stay with the cells. */
export class Look {
  gridlines = true;
  tabColor = "";
  frozenColumns = 0;
  /** The rows that start a printed page. */
  readonly pageBreaks = new Set<number>();
  merges: Area[] = [];
  rules: ConditionalRule[] = [];
  pictures: Picture[] = [];
  remarks: Remark[] = [];
  readonly charts: Chart[] = [];
  readonly widths = new Map<number, number>();
  readonly heights = new Map<number, number>();
  readonly page: Record<string, unknown> = {};
  /** Where formats have changed since the sheet was last drawn. */
  stale?: Area;
  private layers: Layer[] = [];
  /** A range's formats are asked for once for each property that is loaded. */
  private lastRead?: { area: Area; formats: Partial<Format>[] };

  apply(area: Area, format: Partial<Format>): void {
    this.lastRead = undefined;
    const top = this.layers.at(-1);
    if (top?.format && covers(top.area, area) && covers(area, top.area)) Object.assign(top.format, format);
    else this.layers.push({ area, format: { ...format } });
    this.stale = span(this.stale, area);
  }

  clear(area: Area): void {
    this.lastRead = undefined;
    const formatted = this.formattedWithin(area);
    if (formatted) this.stale = span(this.stale, formatted);
    this.layers = this.layers.filter((layer) => !covers(area, layer.area));
    if (this.layers.some((layer) => intersection(layer.area, area))) this.layers.push({ area });
    this.unmerge(area);
    this.clearRules(area);
  }

  paste(source: Look, area: Area): void {
    this.clear(area);
    for (const layer of source.layers) {
      const part = intersection(layer.area, area);
      if (part) this.layers.push({ area: part, format: layer.format && { ...layer.format } });
    }
    this.merges.push(...source.merges.filter((merge) => covers(area, merge)));
    this.rules.push(...source.rules.filter((rule) => covers(area, rule.area)).map((rule) => ({ ...rule })));
    this.stale = span(this.stale, area);
  }

  unmerge(area: Area): void {
    this.merges = this.merges.filter((merge) => !intersection(merge, area));
  }

  clearRules(area: Area): void {
    this.rules = this.rules.filter((rule) => !intersection(rule.area, area));
  }

  dropRemarks(area: Area): void {
    this.remarks = this.remarks.filter(({ row, column }) => !holds(area, row, column));
  }

  formatAt(row: number, column: number, layers = this.layers): Partial<Format> {
    let result: Partial<Format> = {};
    for (const { area, format } of layers) {
      if (holds(area, row, column)) result = format ? Object.assign(result, format) : {};
    }
    return result;
  }

  /** One for each part that the layers cut the area into. */
  formatsIn(area: Area): Partial<Format>[] {
    if (this.lastRead?.area === area) return this.lastRead.formats;
    const layers = this.layers.filter((layer) => overlap(layer.area, area));
    const starts = (start: "row" | "column", length: "rows" | "columns"): number[] => {
      const edges = layers.flatMap((layer) => [layer.area[start], layer.area[start] + layer.area[length]]);
      return [area[start], ...new Set(edges.filter((edge) => edge > area[start] && edge < area[start] + area[length]))];
    };
    const columns = starts("column", "columns");
    const formats = starts("row", "rows").flatMap((row) => columns.map((column) => this.formatAt(row, column, layers)));
    this.lastRead = { area, formats };
    return formats;
  }

  /** The bounds of the formatted cells. Whole rows and columns do not count, as in Excel's used range. */
  formattedWithin(area: Area): Area | undefined {
    return this.layers.reduce<Area | undefined>((bounds, layer) => {
      const part = layer.format && !isUnbounded(layer.area) && intersection(layer.area, area);
      return part ? span(bounds, part) : bounds;
    }, undefined);
  }

  /** The distance in points from the sheet's left edge to a column. */
  leftOf(column: number): number {
    return offset(column, this.widths, STANDARD_WIDTH);
  }

  topOf(row: number): number {
    return offset(row, this.heights, STANDARD_HEIGHT);
  }
}

function offset(index: number, sizes: Map<number, number>, standard: number): number {
  return [...sizes].reduce((sum, [at, size]) => (at < index ? sum + size - standard : sum), index * standard);
}
