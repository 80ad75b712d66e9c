// The picture of the flows, for --picture and for the report of --out.
import type { Messages } from "../messages";
import { type FlowPicture, flowPicture, sheetPicture, type Solution } from "../report";
import type { Picture } from "../workbook";
import type { Destination } from "./disk";
import type { Outcome } from "./outcome";
import { saveFile } from "./save";

/** A file need not fit a page, so it names more places. */
const IN_FILE = { width: 720, height: 1100 };
/** Keeps the labels sharp on a fine screen and in print. */
const SCALE = 2;
/** A font of our own, as a server may have none. The machine's fonts add the scripts that it lacks. */
const FONTS = ["400Regular", "700Bold"].map((face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`);
/** Ours, then those of Linux, in case ours was not installed. */
const FAMILIES = "Arimo, Liberation Sans, DejaVu Sans, Noto Sans";

export async function savePicture(
  solution: Solution,
  destination: Destination | undefined,
  messages: Messages,
): Promise<Outcome | undefined> {
  if (!destination) return undefined;
  const { svg } = await flowPicture(solution, messages, IN_FILE);
  return saveFile([Buffer.from(svg)], destination, messages);
}

function fontFiles(): string[] {
  try {
    return FONTS.map((file) => require.resolve(file));
  } catch {
    return [];
  }
}

export async function rasterise({ svg, ...picture }: FlowPicture): Promise<Picture> {
  const { Resvg } = await import("@resvg/resvg-js");
  const drawing = new Resvg(svg.replace("sans-serif", FAMILIES), {
    font: { fontFiles: fontFiles() },
    fitTo: { mode: "zoom", value: SCALE },
    logLevel: "off",
  });
  return { ...picture, png: drawing.render().asPng().toString("base64") };
}

export function reportPicture(solution: Solution, messages: Messages): Promise<Picture | undefined> {
  return sheetPicture(solution, messages, rasterise);
}
