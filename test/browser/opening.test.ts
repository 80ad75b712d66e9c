// How the pane opens when Excel is slow, a file is blocked or the browser is old.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Request } from "playwright-core";
import { en } from "../../src/messages";
import { ru } from "../../src/messages/ru";
import { openPreview, type Preview } from "../support/browser";

const ADDIN = process.env.ADDIN_DIR ?? join(__dirname, "../../dist/addin");
const OFFICE = /\/office\/office\.js$/;

let preview: Preview;

beforeEach(async () => {
  preview = await openPreview({ engine: "memory" });
});
afterEach(() => preview.close());

const optimize = () => preview.pane.getByRole("button", { name: en.pane.optimize, exact: true });
const stalled = () => preview.pane.getByText(en.pane.stalled);

/** Serves the scripts that match with a change. */
function rewrite(scripts: RegExp, change: (text: string) => string) {
  return preview.page.route(scripts, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: change(await response.text()) });
  });
}

test("while Excel does not answer, the pane says so in other languages too, and it opens when Excel does", async () => {
  await rewrite(
    OFFICE,
    (text) => `${text}
      const answered = new Promise((resolve) => (window.answer = resolve)).then(() => ready());
      const ready = Office.onReady;
      Office.onReady = () => answered;`,
  );
  await preview.reopenPane();
  await stalled().waitFor();
  await preview.pane.getByText(ru.pane.stalled).waitFor();
  expect(await preview.pane.getByText(en.pane.tooOld).count()).toBe(0);

  await preview.pane.locator("html").evaluate(() => Reflect.get(window, "answer")());
  await optimize().waitFor();
  expect(await stalled().isVisible()).toBe(false);
  expect(preview.faults).toEqual([]);
});

test("without office.js, the pane says that it has not started, and links to help", async () => {
  await preview.page.route(OFFICE, (route) => route.abort());
  await preview.reopenPane();
  await stalled().waitFor();
  expect(await preview.pane.getByRole("link").first().getAttribute("href")).toBe("help.html");
});

test("the policy lets office.js open the frame that checks an unfamiliar web host", async () => {
  const address = "https://appsforoffice.microsoft.com/lib/1/hosted/AgaveErrorUX/index.html";
  await preview.page.route(address, (route) => route.fulfill({ contentType: "text/html", body: "Checked" }));
  await preview.pane
    .locator("body")
    .evaluate(
      (body, src) =>
        new Promise((onload) => body.append(Object.assign(document.createElement("iframe"), { src, onload }))),
      address,
    );
  expect(await preview.pane.frameLocator("body > iframe").locator("body").innerText()).toBe("Checked");
  expect(preview.faults.splice(0)).toEqual([`Request to ${address}`]);
});

test("without Array's at, the tabs follow the arrow keys and a Solver model is solved", async () => {
  await rewrite(/\/(taskpane|worker)\.\w+\.js$/, (text) => `delete Array.prototype.at;${text}`);
  await preview.page.locator("#examples").selectOption("fixed-charge.xlsx");
  await preview.page.getByText("This is a copy of fixed-charge.xlsx").waitFor();
  await preview.pane.getByRole("tab").first().press("End");
  expect(await preview.pane.locator(":focus").innerText()).toContain(en.pane.tabs.whatIf);
  await optimize().click();
  await preview.pane.getByRole("status").getByText("3,245").waitFor();
  expect(preview.faults).toEqual([]);
});

test("the first load is under 320 KB gzipped", async () => {
  await optimize().waitFor();
  const files = new Set<string>();
  preview.page.context().on("request", (request: Request) => {
    const [, file] = request.url().split("/addin/");
    if (file) files.add(file);
  });
  await preview.reopenPane();
  await optimize().click({ trial: true });
  const size = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(ADDIN, file))).length, 0);
  expect([...files]).toContainEqual(expect.stringMatching(/^worker\./));
  expect(size).toBeLessThan(320_000);
});
