import { en } from "../../src/messages";
import { openPreview, type Preview } from "../support/browser";

let preview: Preview;

beforeAll(async () => {
  preview = await openPreview({ engine: "memory" });
});
afterAll(() => preview?.close());

test("the pane opens the manual, whose pages show their pictures and fit 320 px", async () => {
  await preview.pane.getByRole("button", { name: en.help.heading, exact: true }).click();
  const opening = preview.page.waitForEvent("popup");
  await preview.pane.getByRole("link", { name: en.help.manual }).click();
  const manual = await opening;
  await manual.setViewportSize({ width: 320, height: 640 });
  for (const page of ["Plan your shipments", "Manual", "the command line"]) {
    await manual.getByRole("link", { name: page, exact: true }).click();
    await manual.waitForLoadState();
    const shown = await manual.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      unseen: [...document.images].filter(({ naturalWidth }) => !naturalWidth).map(({ src }) => src),
    }));
    expect({ page, ...shown }).toEqual({ page, width: 320, unseen: [] });
  }
});
