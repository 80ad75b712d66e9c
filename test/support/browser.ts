// Drives the built preview in a real browser. `npm test` builds it first. To try a change to the pane alone, in a
// folder of your own:
//
//     npx webpack --config-name addin --mode development --env out=/tmp/pane
//     ADDIN_DIR=/tmp/pane npx jest test/browser -i
import { existsSync } from "node:fs";
import type { Server } from "node:http";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium, type FrameLocator, type Page } from "playwright-core";
import type { Contents, Edition, Host, Switches } from "../../preview/host";
import type {} from "../../preview/page/main";
import { serve } from "../../scripts/server";
import { bringFonts, type Font, FONT_FOLDER } from "./fonts";

jest.setTimeout(300_000);

/** The first has no windows to draw, and is the quickest. */
const ON_PATH = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chromium",
  "chromium-browser",
];
const INSTALLED = [
  process.env.CHROME_PATH ?? "",
  ...ON_PATH.flatMap((name) => (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name))),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** Nothing leaves the machine, and no time goes on imitating a graphics card. */
const FLAGS = [
  "--disable-gpu",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** The Linux browser inside an npm package, with the system libraries that a bare machine lacks. */
async function launchPackaged() {
  // The package unpacks those libraries only where it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  return chromium.launch({ executablePath, args: [...FLAGS, "--no-zygote"], env: { ...process.env } });
}

function launch() {
  const executablePath = INSTALLED.find(existsSync);
  return executablePath ? chromium.launch({ executablePath, args: FLAGS }) : launchPackaged();
}

/** How long a condition may take to come true. Only a failing test waits this long, so it is set for a busy machine. */
const PATIENCE_MS = 120_000;

/** Reads until it gets what is expected. */
export async function eventually(read: () => Promise<unknown>, expected: unknown) {
  const deadline = Date.now() + PATIENCE_MS;
  while (JSON.stringify(await read()) !== JSON.stringify(expected) && Date.now() < deadline) await setTimeout(50);
  expect(await read()).toEqual(expected);
}

export interface PreviewOptions extends Edition {
  /** "memory" draws and calculates nothing, and suits a million cells. */
  engine?: "univer" | "memory";
  /** A file in examples/, or "" for an empty workbook. */
  example?: string;
  paneWidth?: number;
}

/** The host's methods, called inside the page. */
type Remote = {
  [Name in keyof Host as Host[Name] extends (...values: never[]) => unknown ? Name : never]: Host[Name] extends (
    ...values: infer Values
  ) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

export class Preview {
  readonly pane: FrameLocator;
  /** As `openExcel` gives it, but every call is awaited: `await preview.excel.values("Data!B2:F5")`. */
  readonly excel: Remote;
  /** Uncaught errors, and requests that tried to leave the machine. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    readonly close: () => Promise<void>,
  ) {
    this.pane = page.frameLocator("#pane");
    const call = (name: string, values: unknown[]) =>
      page.evaluate(([method, given]) => Reflect.get(window.preview.host, method).apply(window.preview.host, given), [
        name,
        values,
      ] as const);
    this.excel = new Proxy({} as Remote, {
      get:
        (_, name: string) =>
        (...values: unknown[]) =>
          call(name, values),
    });
  }

  /** Replaces the workbook and opens the pane afresh. */
  load(contents: Contents) {
    return this.page.evaluate((given) => window.preview.open(given as Contents), contents as unknown);
  }

  /** Closes the pane and opens it again on the same workbook. */
  reopenPane() {
    return this.page.evaluate(() => window.preview.openPane());
  }

  flip(switches: Partial<Switches>) {
    return this.page.evaluate((given) => void Object.assign(window.preview.host.switches, given), switches);
  }

  /** Lays the pane out again in another font. */
  useFont(font: Font) {
    return this.pane.locator("html").evaluate((_, name) => Reflect.get(window, "useFont")(name), font);
  }

  roundTrips() {
    return this.page.evaluate(() => window.preview.host.roundTrips);
  }

  /** Selects visible cells of the active sheet with the mouse: `drag("B2:F5")`. */
  async drag(address: string) {
    const [first, last = first] = address.split(":");
    const [from, to] = await this.page.evaluate((cells) => cells.map(window.preview.pointAt), [first, last]);
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
    await eventually(async () => (await this.excel.selection()).split("!").pop(), address);
  }
}

/** Starts a server and a browser, and waits for the workbook and the pane. Call `close` when done. */
export async function openPreview(options: PreviewOptions = {}): Promise<Preview> {
  const browser = await launch();
  const { server, url }: { server: Server; url: string } = await serve({ more: FONT_FOLDER });
  const close = async () => {
    await browser.close();
    server.close();
  };
  try {
    const page = await browser.newPage({
      viewport: { width: 1400, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE_MS);
    const preview = new Preview(page, close);
    page.on("pageerror", (error) => preview.faults.push(String(error)));
    // A route would switch the browser's cache off, and every pane would be compiled anew.
    page.on("request", (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url())) preview.faults.push(`Request to ${request.url()}`);
    });
    await bringFonts(page);
    const query = Object.entries({ api: "1.7", ...options }).map(([name, value]) => [name, String(value)]);
    await page.goto(`${url}?${new URLSearchParams(query)}`);
    await page.waitForSelector("body[data-ready]");
    return preview;
  } catch (error) {
    await close();
    throw error;
  }
}
