import type { FlowPicture } from "../../report";
import type { Picture } from "../../workbook";

/** Keeps the labels sharp on a fine screen and in print. */
const SCALE = 2;

function urlOf({ svg }: FlowPicture): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

/** Excel takes a PNG, and only the pane can make one: a worker cannot draw an SVG. */
export async function rasterise(drawing: FlowPicture): Promise<Picture> {
  const { width, height, description } = drawing;
  const image = new Image();
  await new Promise((resolve, reject) =>
    Object.assign(image, { onload: resolve, onerror: reject, src: urlOf(drawing) }),
  );
  const canvas = document.createElement("canvas");
  canvas.width = width * SCALE;
  canvas.height = height * SCALE;
  const context = canvas.getContext("2d");
  if (!context) throw new Error("NoCanvas");
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").split(",")[1], width, height, description };
}
