import type { Messages } from "../../messages";
import type { Picture } from "../../workbook";
import { drawBands } from "./bands";
import type { Solution } from "../plan/planned";
import { flowsOf } from "./flows";
import { drawMap } from "./map";
import { Canvas, type FlowPicture, type PictureOptions } from "./svg";

/** The width of a printed page, and less than half its height. */
export const ON_SHEET: PictureOptions = { width: 640, height: 400 };

/** A map of the plan where its places have coordinates, and otherwise bands from sources to destinations. */
export async function flowPicture(
  solution: Solution,
  messages: Messages,
  options: PictureOptions,
): Promise<FlowPicture> {
  const { picture, pane, report } = messages;
  const canvas = new Canvas(options);
  const all = flowsOf(solution, messages);
  const { flows, names, unmet } = all;
  if (flows.length === 0) return canvas.framed("", 0, [report.nothingShipped], report.nothingShipped);

  const map = await drawMap(all, canvas, messages);
  const { shapes, bottom, notes } = map ?? drawBands(all, canvas, messages);
  const [{ from, to, amount }] = flows;
  const description = picture.description({
    isMap: map !== undefined,
    count: flows.length,
    from: names[from],
    to: names[to],
    amount: Number(amount.toPrecision(10)),
  });
  return canvas.framed(shapes, bottom, [...(unmet > 0 ? [pane.unmet({ amount: unmet })] : []), ...notes], description);
}

/** A sheet takes a PNG, which the pane and the command line each make in their own way. */
export type Rasterise = (drawing: FlowPicture) => Promise<Picture>;

/** The picture is an extra: if it cannot be made, the report is written without it. */
export function sheetPicture(
  solution: Solution,
  messages: Messages,
  rasterise: Rasterise,
): Promise<Picture | undefined> {
  return flowPicture(solution, messages, ON_SHEET)
    .then(rasterise)
    .catch(() => undefined);
}
