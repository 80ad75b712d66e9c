// Redraws the pictures in docs/images: `npm run screenshots`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../../src/cli/program";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { openPreview, type Preview } from "../support/browser";
import { plannersLanes } from "../support/planner";
import { sheetOf } from "../support/reports";

const image = (name: string) => path.join(__dirname, "../../docs/images", `${name}.png`);
/** The grid paints on a canvas, which gives no sign of being done. */
const PAINT_MS = 1500;

const site = (name: string, latitude: number, longitude: number) => [name, latitude, longitude, 400, 2000];
const BRITAIN = {
  sheets: {
    Depots: [
      ["Depot", "Latitude", "Longitude", "Supply", "Opening cost"],
      site("Livingston", 55.88, -3.52),
      site("Warrington", 53.39, -2.6),
      site("Doncaster", 53.52, -1.13),
      site("Swindon", 51.56, -1.78),
      site("Dartford", 51.45, 0.22),
    ],
    Towns: [
      ["Town", "Latitude", "Longitude", "Demand"],
      ["Aberdeen", 57.15, -2.09, 50],
      ["Inverness", 57.48, -4.22, 30],
      ["Ayr", 55.46, -4.63, 60],
      ["Newcastle", 54.98, -1.62, 80],
      ["Hull", 53.74, -0.33, 70],
      ["Bangor", 53.23, -4.13, 30],
      ["Leicester", 52.64, -1.13, 110],
      ["Norwich", 52.63, 1.3, 60],
      ["Swansea", 51.62, -3.94, 90],
      ["Plymouth", 50.38, -4.14, 70],
      ["Brighton", 50.82, -0.14, 150],
    ],
  },
};

let preview: Preview;

beforeAll(async () => {
  preview = await openPreview({ api: "1.12" });
  await preview.page.setViewportSize({ width: 1200, height: 800 });
});

afterAll(() => preview?.close());

test("the result sheet beside the pane", async () => {
  const { page, pane } = preview;
  await pane.getByRole("button", { name: "Optimize" }).click();
  await pane.getByText("Show the full result").waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(PAINT_MS);
  expect(preview.faults).toEqual([]);
  await page.screenshot({ path: image("optimize") });
});

async function drawFlows(name: string) {
  await preview.pane.getByRole("button", { name: "Picture of the flows" }).click();
  await preview.pane.locator("svg[role='img']").screenshot({ path: image(name) });
}

test("the flows of the example", () => drawFlows("flows-4x5"));

test("a contour in the Steps tab", async () => {
  const { page, pane } = preview;
  await page.setViewportSize({ width: 1200, height: 925 });
  await pane.getByRole("tab", { name: "Steps" }).click();
  for (let step = 0; step < 9; step++) await pane.getByRole("button", { name: "Next" }).click();
  await pane.getByText("S = 22 − 36 + 18 − 16 = −12").waitFor();
  await page.mouse.move(0, 0);
  expect(preview.faults).toEqual([]);
  await page.locator("#pane").screenshot({ path: image("steps"), animations: "disabled" });
});

test("a mistake in the Compare tab", async () => {
  const { page, pane } = preview;
  await page.setViewportSize({ width: 1200, height: 800 });
  await page.locator("#examples").selectOption("solver-mistake.xlsx");
  await pane.getByText("Input on “Milk”").waitFor();
  await pane.getByRole("tab", { name: "Compare" }).click();
  await pane.getByRole("button", { name: "Compare", exact: true }).click();
  await pane.getByText("The cause is a mistake").first().waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(PAINT_MS);
  expect(preview.faults).toEqual([]);
  await page.screenshot({ path: image("compare") });
});

test("the flows of a 16 × 26 table", async () => {
  const count = (length: number) => Array.from({ length }, (_, index) => index + 1);
  const [plants, shops] = [count(16), count(26)];
  const price = (plant: number, shop: number) => 5 + Math.abs(13 * plant - 8 * shop) + ((plant * shop * 7) % 23);
  const rows = [
    [null, ...shops.map((shop) => `Shop ${shop}`), "Supply"],
    ...plants.map((plant) => [`Plant ${plant}`, ...shops.map((shop) => price(plant, shop)), 60 + ((plant * 37) % 70)]),
    ["Demand", ...shops.map((shop) => 20 + ((shop * 29) % 65))],
  ];
  await preview.page.setViewportSize({ width: 1200, height: 1600 });
  await preview.load({ sheets: { Data: rows } });
  await preview.pane.getByText("16 sources, 26 destinations").first().waitFor();
  await preview.pane.getByRole("button", { name: "Optimize" }).click();
  await preview.pane.getByText("Show the full result").waitFor();
  await drawFlows("flows-16x26");
  expect(preview.faults).toEqual([]);
});

test("the map of a network", async () => {
  const { pane } = preview;
  await preview.load(BRITAIN);
  await pane.getByRole("textbox", { name: "Rate per km" }).fill("0.1");
  await preview.page.keyboard.press("Tab");
  await pane.getByRole("button", { name: "Optimize" }).click();
  await pane.getByText("Show the full result").waitFor();
  await drawFlows("map");
  expect(preview.faults).toEqual([]);
});

test("the pane on an empty sheet", async () => {
  const { page, pane } = preview;
  await preview.load({});
  await pane.getByRole("button", { name: "Insert the example" }).waitFor();
  const frame = (await page.locator("#pane").boundingBox())!;
  expect(preview.faults).toEqual([]);
  await page.screenshot({ path: image("empty-sheet"), clip: { ...frame, height: 386 } });
});

test("a network's plan beside the pane", async () => {
  const { page, pane } = preview;
  await page.setViewportSize({ width: 1200, height: 800 });
  await page.getByRole("button", { name: "Empty workbook" }).click();
  await pane.getByRole("button", { name: "Insert an example network" }).click();
  await pane.getByRole("textbox", { name: "Sites to open" }).waitFor();
  await pane.getByRole("button", { name: "Optimize" }).click();
  await pane.getByText("Show the full result").waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(PAINT_MS);
  expect(preview.faults).toEqual([]);
  await page.screenshot({ path: image("network") });
});

test("a sweep in the What if tab", async () => {
  const { page, pane } = preview;
  await page.setViewportSize({ width: 1200, height: 1150 });
  await pane.getByRole("tab", { name: "What if" }).click();
  await pane.getByRole("radio", { name: "Sweep one figure" }).check();
  await pane.getByRole("textbox", { name: "Last" }).fill("80");
  await pane.getByRole("button", { name: "Solve", exact: true }).click();
  await pane.getByRole("img", { name: "A chart of the total" }).screenshot({ path: image("sweep") });
  expect(preview.faults).toEqual([]);
});

/** Runs a command on a workbook, prints what it writes by LibreOffice, and draws the first page that has this text. */
async function drawPrinted(name: string, workbook: Uint8Array, [command, ...flags]: string[], text: string) {
  const folder = mkdtempSync(path.join(tmpdir(), "transport-solver-"));
  const [input, out] = ["input.xlsx", "out.xlsx"].map((file) => path.join(folder, file));
  const call = (program: string, ...args: string[]) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });
  writeFileSync(input, workbook);
  expect((await run([command, input, ...flags, "--out", out], en)).exitCode).toBe(0);
  call("soffice", `-env:UserInstallation=${pathToFileURL(folder)}/profile`, "--headless", "--convert-to", "pdf", out);
  const pages = call("pdftotext", "out.pdf", "-").split("\f");
  const page = String(pages.findIndex((one) => one.includes(text)) + 1);
  call("pdftoppm", "-png", "-singlefile", "-r", "110", "-f", page, "out.pdf", image(name).replace(/\.png$/, ""));
  rmSync(folder, { recursive: true });
}

test("the first printed page of a planner's result", async () =>
  drawPrinted("first-page", writeWorkbook([], [plannersLanes()]), ["solve"], en.report.title));

test("the first printed page of today against new sites", () => {
  const example = readFileSync(path.join(__dirname, "../../examples/orders.xlsx"));
  return drawPrinted("history", example, ["solve", "--estimate", "--new-sites", "2"], en.report.title);
});

test("a printed step of MODI", () => {
  const example = readFileSync(path.join(__dirname, "../../examples/paper.xlsx"));
  return drawPrinted("modi-page", example, ["steps", "--method", "modi"], en.steps.stepTitle({ step: 1 }));
});

test("printed steps of the Hungarian method", async () => {
  const lines = readFileSync(path.join(__dirname, "../../examples/assignment.csv"), "utf8").trim().split("\n");
  const sheet = sheetOf(lines.map((line) => line.split(",").map((text) => Number(text) || text)));
  const workbook = writeWorkbook([], [sheet]);
  await drawPrinted(
    "hungarian-page",
    workbook,
    ["steps", "--method", "hungarian"],
    en.hungarian.coverTitle({ round: 2 }),
  );
});
