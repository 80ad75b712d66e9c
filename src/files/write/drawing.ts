import type { Picture, Position } from "../../workbook";
import { element, RELATIONSHIPS, SCHEMAS } from "./markup";

/** A drawing is measured in English Metric Units. */
const UNITS_PER_PIXEL = 9525;

/** `link` is the id by which the drawing points at the PNG. */
export type LinkedPicture = Picture & Position & { link: string };

function anchorOf({ row, column, width, height, description, link }: LinkedPicture, index: number): string {
  const size = { cx: Math.round(width * UNITS_PER_PIXEL), cy: Math.round(height * UNITS_PER_PIXEL) };
  const corner = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  const picture = [
    element(
      "xdr:nvPicPr",
      {},
      element("xdr:cNvPr", { id: index + 1, name: `Picture ${index + 1}`, descr: description.replace(/\s+/g, " ") }),
      element("xdr:cNvPicPr", {}, element("a:picLocks", { noChangeAspect: true })),
    ),
    element("xdr:blipFill", {}, element("a:blip", { "r:embed": link }), "<a:stretch><a:fillRect/></a:stretch>"),
    element(
      "xdr:spPr",
      {},
      element("a:xfrm", {}, element("a:off", { x: 0, y: 0 }), element("a:ext", size)),
      element("a:prstGeom", { prst: "rect" }, "<a:avLst/>"),
    ),
  ];
  return element(
    "xdr:oneCellAnchor",
    {},
    element(
      "xdr:from",
      {},
      corner.map(([name, value]) => element(`xdr:${name}`, {}, String(value))),
    ),
    element("xdr:ext", size),
    element("xdr:pic", {}, picture),
    "<xdr:clientData/>",
  );
}

export function drawingXml(pictures: LinkedPicture[]): string {
  const namespaces = {
    "xmlns:xdr": `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
    "xmlns:a": `${SCHEMAS}/drawingml/2006/main`,
    "xmlns:r": RELATIONSHIPS,
  };
  return element("xdr:wsDr", namespaces, pictures.map(anchorOf));
}
