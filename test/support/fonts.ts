// The pane's fonts in the browser tests, so that what fits does not depend on the machine.
import { join } from "node:path";
import type { Page } from "playwright-core";

/** Arimo is as wide as Arial, and a little wider than Segoe UI. DejaVu Sans is the widest that a system falls back on. */
const FILES = {
  narrow: ["400Regular", "700Bold"].map((face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
  wide: ["DejaVuSans", "DejaVuSans-Bold"].map((face) => `dejavu-fonts-ttf/ttf/${face}.ttf`),
};

/** For the server. */
export const FONT_FOLDER = { "/fonts/": join(__dirname, "../../node_modules") };

export type Font = keyof typeof FILES;

/** Runs in every frame. The page fetches the files once, and each pane that opens takes them from there. */
function offerFonts(files: typeof FILES) {
  const fetched: Record<string, Promise<ArrayBuffer>> = {};
  const fontFile = (file: string) => (fetched[file] ??= fetch(`/fonts/${file}`).then((sent) => sent.arrayBuffer()));

  async function useFont(font: Font) {
    const faces = await Promise.all(files[font].map(Reflect.get(top!, "fontFile")));
    document.fonts.clear();
    // The pane asks for this family first, and a page's own font goes before an installed one.
    for (const [index, weight] of ["100 500", "600 900"].entries())
      document.fonts.add(await new FontFace("Segoe UI", faces[index] as ArrayBuffer, { weight }).load());
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }

  Object.assign(window, { fontFile, useFont });
  if (location.pathname.startsWith("/addin/")) void useFont("narrow");
}

/** Every pane of this page opens in the narrow font. */
export async function bringFonts(page: Page) {
  await page.addInitScript(offerFonts, FILES);
}
