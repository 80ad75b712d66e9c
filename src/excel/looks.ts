/**
 * Tells whether a result has been highlighted. Excel reads a format as null where a range's cells differ, so one
 * question settles a whole tile of cells that we gave one look, however large it is.
 */
import {
  type Area,
  type Block,
  cellsOf,
  areaOf,
  SHEET_COLUMNS,
  SHEET_ROWS,
  sizeOf,
  type Style,
  STYLES,
} from "../workbook";
import { hashOfText } from "./entries";
import { ALIGNMENTS } from "./paint";
import { inTrips, type Watching } from "./pieces";
import { rangeOn, request, supports } from "./request";
import type { Band, StoredLook } from "./stored";
import { areaOfBlock } from "./typing";

const MOST_TILES = 10_000;
const FONT = ["name", "size", "color", "bold", "italic", "underline"] as const;
const FIELDS = ["horizontalAlignment", "fill/color", ...FONT.map((field) => `font/${field}`)];

type Look = Record<(typeof FONT)[number] | "strikethrough" | "fill" | "alignment", unknown>;

/** How a result looks now that it is written. There is none for one of too many tiles. */
export async function readLook(blocks: Block[], area: Area, ownSheet: boolean): Promise<StoredLook | undefined> {
  const bands = bandsOf(blocks, area);
  const tiles = tilesOf(bands, area);
  if (tiles.length > MOST_TILES) return undefined;
  return { bands, fingerprint: fingerprintOf(await readLooks(tiles, area, ownSheet, {})) };
}

/** Nothing when it cannot be told. With no stored look, as from an earlier release, each cell must have one of our styles. */
export async function isHighlighted(
  { area, ownSheet, look }: { area: Area; ownSheet: boolean; look?: StoredLook },
  watching: Watching,
): Promise<boolean | undefined> {
  if (!look && sizeOf(area) > MOST_TILES) return undefined;
  const tiles = look ? tilesOf(look.bands, area) : cellsOf(area).map(areaOf);
  const looks = await readLooks(tiles, area, ownSheet, watching);
  if (look && fingerprintOf(looks) === look.fingerprint) return false;
  // Cells whose formats were all cleared have nothing to lose.
  return !areAmong(looks, look ? [{}] : [{}, ...Object.values(STYLES)]);
}

/** Cuts the area into bands of rows, and each band wherever the style changes. */
function bandsOf(blocks: Block[], area: Area): Band[] {
  const parts = blocks
    .map((block) => ({ ...areaOfBlock(block, area.sheet), style: block.style }))
    .filter((part) => sizeOf(part) > 0)
    .sort((a, b) => a.column - b.column);
  const edges = [...new Set(parts.flatMap(({ row, rows }) => [row, row + rows]))].sort((a, b) => a - b);
  const firstBand = new Map(edges.map((edge, index) => [edge, index]));
  const runs = edges.slice(1).map((): { style?: string; end: number }[] => []);
  const extend = (band: (typeof runs)[number], end: number, style?: string): void => {
    const last: (typeof band)[number] | undefined = band[band.length - 1];
    if (end <= (last?.end ?? area.column)) return;
    if (last && last.style === style) last.end = end;
    else band.push({ style, end });
  };
  for (const { row, rows, column, columns, style } of parts) {
    for (const band of runs.slice(firstBand.get(row), firstBand.get(row + rows))) {
      extend(band, column);
      extend(band, column + columns, style);
    }
  }
  const bands: Band[] = [];
  runs.forEach((band, index) => {
    extend(band, area.column + area.columns);
    const rows = edges[index + 1] - edges[index];
    if (JSON.stringify(band) === JSON.stringify(runs[index - 1])) bands[bands.length - 1][0] += rows;
    else bands.push([rows, ...band.map(({ end }, k) => end - (band[k - 1]?.end ?? area.column))]);
  });
  return bands;
}

function tilesOf(bands: Band[], area: Area): Area[] {
  const tiles: Area[] = [];
  let { row } = area;
  for (const [rows, ...widths] of bands) {
    let { column } = area;
    for (const columns of widths) {
      tiles.push({ sheet: area.sheet, row, column, rows, columns });
      column += columns;
    }
    row += rows;
  }
  return tiles;
}

/** The rest of the sheet. */
function around(area: Area): Area[] {
  const [bottom, right] = [area.row + area.rows, area.column + area.columns];
  const across = { ...area, column: 0, columns: SHEET_COLUMNS };
  return [
    { ...across, row: 0, rows: area.row },
    { ...area, column: 0, columns: area.column },
    { ...area, column: right, columns: SHEET_COLUMNS - right },
    { ...across, row: bottom, rows: SHEET_ROWS - bottom },
  ].filter((part) => sizeOf(part) > 0);
}

async function readLooks(tiles: Area[], area: Area, ownSheet: boolean, { signal }: Watching): Promise<Look[]> {
  const looks: Look[] = [];
  const seesStrikes = supports("1.9");
  const fields = seesStrikes ? [...FIELDS, "font/strikethrough"] : FIELDS;
  const pieces = [...tiles, ...(ownSheet ? around(area) : [])].map((tile) => ({ area: tile, weight: 0 }));
  const send = async (trip: typeof pieces): Promise<void> => {
    const formats = await request(({ worksheets }) => {
      const sheet = worksheets.getItem(area.sheet);
      return trip.map((piece) => rangeOn(sheet, piece.area).format.load(fields));
    });
    for (const { horizontalAlignment: alignment, fill, font } of formats) {
      const { name, size, color, bold, italic, underline } = font;
      const strikethrough = seesStrikes && font.strikethrough;
      looks.push({ name, size, color, bold, italic, underline, strikethrough, fill: fill.color, alignment });
    }
  };
  await inTrips(pieces, send, { signal });
  return looks;
}

function textOf(look: Look): string {
  return JSON.stringify([...FONT.map((field) => look[field]), look.strikethrough, look.fill, look.alignment]);
}

function fingerprintOf(looks: Look[]): number {
  return hashOfText(looks.map(textOf).join());
}

/** The workbook's own font is not known, so that of each look is tried. */
function areAmong(looks: Look[], styles: Style[]): boolean {
  const distinct = new Map(looks.map((look) => [textOf(look), look]));
  return [...distinct.values()].some((usual) => {
    const ours = styles.map((style) => textOf(lookOf(style, usual)));
    return !Object.values(usual).includes(null) && [...distinct.keys()].every((text) => ours.includes(text));
  });
}

function lookOf({ size, color, bold = false, italic = false, fill = "#FFFFFF", align }: Style, usual: Look): Look {
  const font = { name: usual.name, size: size ?? usual.size, color: color ?? usual.color, bold, italic };
  return { ...font, underline: "None", strikethrough: false, fill, alignment: align ? ALIGNMENTS[align] : "General" };
}
