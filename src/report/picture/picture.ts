import type { Messages } from "../../messages";
import { sitesInUse } from "../../network";
import type { Picture } from "../../workbook";
import { drawBands } from "./bands";
import type { Solution } from "../plan/planned";
import { type Flows, flowsOf } from "./flows";
import { LINE } from "./lettering";
import { drawMap } from "./map";
import { Canvas, type Drawing, element, type FlowPicture, MARGIN, type PictureOptions } from "./svg";

/** The width of a printed page, and less than half its height. */
export const ON_SHEET: PictureOptions = { width: 640, height: 400 };

/** Today's map and the plan's, side by side. */
async function drawPair(
  { found, plan, today }: Solution,
  planned: Flows,
  canvas: Canvas,
  messages: Messages,
): Promise<Drawing | undefined> {
  if (!today) return undefined;
  const open = sitesInUse(found.problem, today.shipments);
  const both = [flowsOf({ found, plan: { ...plan, ...today, open } }, messages), planned];
  const width = (canvas.options.width - MARGIN) / 2;
  const half = new Canvas({ ...canvas.options, width, height: canvas.options.height - 2 * LINE });
  const [left, right] = [
    await drawMap(both[0], half, messages, both[1]),
    await drawMap(both[1], half, messages, both[0]),
  ];
  if (!left || !right) return undefined;
  const titles = [messages.rulesReport.today, messages.roles.plan];
  const top = LINE + MARGIN / 2;
  const shapes = [left, right].map((map, k) =>
    element(
      "g",
      { transform: `translate(${k * (width + MARGIN)} ${top})` },
      half.text(0, -top, "start", [titles[k]], { "font-weight": "bold" }) + map.shapes,
    ),
  );
  return { shapes: shapes.join(""), bottom: top + Math.max(left.bottom, right.bottom), notes: right.notes };
}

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

  const pair = options.width >= ON_SHEET.width ? await drawPair(solution, all, canvas, messages) : undefined;
  const map = pair ?? (await drawMap(all, canvas, messages));
  const { shapes, bottom, notes } = map ?? drawBands(all, canvas, messages);
  const credits = map && (solution.found.towns ?? solution.found.placed) ? [messages.places.credit] : [];
  const [{ from, to, amount }] = flows;
  const description = picture.description({
    isMap: map !== undefined,
    count: flows.length,
    from: names[from],
    to: names[to],
    amount: Number(amount.toPrecision(10)),
  });
  return canvas.framed(
    shapes,
    bottom,
    [...(unmet > 0 ? [pane.unmet({ amount: unmet })] : []), ...notes, ...credits],
    description,
  );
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
