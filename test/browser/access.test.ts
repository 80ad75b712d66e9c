// The pane for everyone: every language and theme, the keyboard alone and an old Excel, at 320 px.
import type { Edition } from "../../preview/host";
import { en, type Messages } from "../../src/messages";
import { es } from "../../src/messages/es";
import { pt } from "../../src/messages/pt";
import { ru } from "../../src/messages/ru";
import { TIME_LIMIT } from "../../src/solver";
import { audit, inspect } from "../support/access";
import { eventually, openPreview, type Preview } from "../support/browser";
import { SPOKEN } from "../support/languages";
import { LONG_NAMES } from "../support/longNames";
import { marketSplit } from "./solverModels";

let preview: Preview;

const root = () => preview.pane.locator("html");
const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const tab = (name: string) => preview.pane.getByRole("tab", { name });
const shown = (text: string) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const switchTo = (language: string) => preview.pane.locator("h1 + select").selectOption(language);
const focused = () => preview.pane.locator(":focus").innerText();

/** Opens an example, or an empty workbook, in another Office. */
async function open(edition: Edition, example?: string) {
  const office = { api: "1.7", locale: "en-US", theme: "light", ...edition };
  await preview.page.evaluate((given) => {
    localStorage.clear();
    Object.assign(window.preview.edition, given);
  }, office);
  await preview.load({});
  if (!example) return;
  await preview.page.locator("#examples").selectOption(example);
  await preview.pane.getByRole("tablist").waitFor();
}

/** Goes by keyboard through every tab, with its results and sections open, and gives what is wrong on each. */
async function tour(edition: Edition, messages: Messages) {
  const { pane, editor, ownCells, questionsPane, stepsTab, compareTab, number } = messages;
  const faults: string[] = [];
  const check = async (view: string) => faults.push(...(await inspect(preview, view)));

  await open(edition);
  await button(pane.insertExample).waitFor();
  await check("empty");

  await button(pane.insertExample).press("Enter");
  await button(pane.optimize).press("Enter");
  await preview.pane
    .getByRole("status")
    .getByText(pane.solved.min({ total: number(2953) }))
    .waitFor();
  await button(questionsPane.picture).press("Enter");
  await preview.pane.locator("svg[role=img]").waitFor();
  await check("optimize");

  await tab(pane.tabs.steps).press("Enter");
  for (let step = 0; step < 9; step++) await button(stepsTab.moves.next).press("Enter");
  await preview.pane.locator("[aria-live]").getByText("22 − 36 + 18 − 16").first().waitFor();
  await check("steps");

  await open(edition, "solver-mistake.xlsx");
  await tab(pane.tabs.compare).press("Enter");
  await button(compareTab.compare).press("Enter");
  await button(compareTab.correct).waitFor();
  await preview.pane.getByRole("tabpanel").getByRole("status").getByText(/\d/).waitFor();
  await check("compare");

  await open(edition, "fixed-charge.xlsx");
  await button(pane.optimize).press("Enter");
  await preview.pane.getByRole("status").getByText(number(3245)).waitFor();
  await button(editor.title).press("Enter");
  await button(editor.addConstraint).press("Enter");
  await check("model");

  await tab(pane.tabs.compare).press("Enter");
  await button(compareTab.compare).press("Enter");
  await button(compareTab.write).waitFor();
  await check("model compared");

  await preview.load(marketSplit());
  await button(pane.optimize).press("Enter");
  await shown(pane.stopHint({ seconds: TIME_LIMIT }));
  faults.push(...(await audit(preview, "search")));
  await button(pane.stop).press("Enter");
  await button(ownCells.put).waitFor();
  await check("stopped");
  return faults;
}

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, example: "" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

// A tour is slow, so English is left out: its sentences are the shortest, and its markup is the same.
test.each([
  ["pt-BR", "light", pt],
  ["ru-RU", "dark", ru],
  ["es-MX", "contrast", es],
] as const)(
  "in %s and the %s theme, every tab announces its result, passes axe and fits",
  async (locale, theme, messages) => expect(await tour({ locale, theme }, messages)).toEqual([]),
);

// Translations are the longer, so they find more.
test.each([
  ["table", "en-US", "light", en],
  ["routeList", "ru-RU", "dark", ru],
  ["network", "es-ES", "light", es],
  ["network", "ru-RU", "dark", ru],
  ["noPlan", "pt-PT", "dark", pt],
] as const)("with long names, the result passes axe and fits: %s, %s, %s", async (kind, locale, theme, { pane }) => {
  await open({ locale, theme });
  await preview.load(LONG_NAMES[kind]);
  await button(pane.optimize).press("Enter");
  await preview.pane.getByRole("region", { name: pane.result }).waitFor();
  expect(await inspect(preview, kind)).toEqual([]);
  expect(await preview.pane.getByRole("table").filter({ hasText: "Northfield" }).count()).toBeGreaterThan(0);
});

test.each([
  ["network", "ru-RU", "dark", ru],
  ["noPlan", "es-ES", "light", es],
] as const)("with long names, scenarios pass axe and fit: %s, %s, %s", async (kind, locale, theme, messages) => {
  const { pane, whatIfTab: words, roles } = messages;
  const choice = (name: string) => preview.pane.getByRole("combobox", { name, exact: true });
  const faults: string[] = [];
  await open({ locale, theme });
  await preview.load(LONG_NAMES[kind]);
  await tab(pane.tabs.whatIf).press("Enter");
  await choice(roles.place).selectOption({ index: 1 });
  await button(words.add).press("Enter");
  await button(words.addChange).press("Enter");
  await choice(words.action).selectOption("price");
  await choice(roles.to).selectOption({ index: 3 });
  await preview.pane.getByRole("textbox", { name: words.value({ how: "percent" }) }).fill("5");
  faults.push(...(await inspect(preview, "form")));
  for (const question of ["scenarios", "sources", "sweep"] as const) {
    await preview.pane.getByRole("radio", { name: words.questions[question] }).check();
    await button(words.solve).press("Enter");
    await button(words.write).waitFor();
    faults.push(...(await inspect(preview, question)));
  }
  expect(faults).toEqual([]);
});

test("a switch of language keeps the state, refreshes the same result sheet and is remembered", async () => {
  await open({}, "paper.xlsx");
  await button(en.pane.optimize).click();
  await shown(en.pane.writtenTo({ sheet: "Transport plan" }));
  await button(en.questionsPane.ranges).click();
  await preview.pane.getByRole("combobox", { name: en.report.from }).selectOption("A2");
  await tab(en.pane.tabs.steps).click();
  await button(en.stepsTab.moves.next).click();
  const sheets = await preview.excel.sheetNames();
  const cells = async () => (await preview.excel.values("'Transport plan'!A1:H40")).flat().join(" ");
  expect(await cells()).not.toMatch(/[а-я]/);

  await switchTo("ru");
  await preview.pane
    .getByText(new RegExp(`^${ru.stepsTab.place({ step: 2, steps: 99 }).replace("99", "\\d+")}$`))
    .waitFor();
  await tab(ru.pane.tabs.optimize).click();
  await preview.pane.getByRole("listitem").getByText(/[а-я]/).first().waitFor();
  expect(await preview.pane.getByRole("combobox", { name: ru.report.from }).inputValue()).toBe("1");
  expect(await root().getAttribute("lang")).toBe("ru");

  await preview.reopenPane();
  await button(ru.pane.optimize).click();
  await shown(ru.pane.writtenTo({ sheet: "Transport plan" }));
  expect(await preview.excel.sheetNames()).toEqual(sheets);
  expect(await cells()).toMatch(/[а-я]/);
});

test("a pressed button that vanishes hands the focus on, and the arrows go round the tabs", async () => {
  await open({});
  await button(en.pane.insertExample).press("Enter");
  await button(en.pane.optimize).waitFor();
  await eventually(focused, en.pane.tabs.optimize);

  await preview.page.keyboard.press("ArrowLeft");
  await eventually(focused, en.pane.tabs.whatIf);

  await button(en.pane.optimize).press("Enter");
  await button(en.questionsPane.ranges).press("Enter");
  await button(en.pane.showMore({ rest: 10 })).press("Enter");
  await eventually(focused, en.questionsPane.ranges);
});

test("forced colours reach the picture's labels and keep the contour's corners ringed", async () => {
  await open({}, "paper.xlsx");
  await preview.page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  const styleOf = (selector: string, property: string) =>
    preview.pane
      .locator(selector)
      .first()
      .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
  await button(en.pane.optimize).click();
  await button(en.questionsPane.picture).click();
  expect(await styleOf("svg[role=img] text", "fill")).toBe("rgb(255, 255, 255)");
  await tab(en.pane.tabs.steps).click();
  for (let step = 0; step < 9; step++) await button(en.stepsTab.moves.next).click();
  expect(await styleOf("td:has(b) > div[aria-hidden]", "outline-style")).toBe("solid");
  await preview.page.emulateMedia({ forcedColors: null, colorScheme: null });
});

test("an Excel below ExcelApi 1.7 is told so in its language", async () => {
  await open({ api: "1.6", locale: "ru-RU" });
  await preview.pane.locator("#pane").getByText(ru.pane.tooOld).waitFor();
  expect(await preview.pane.getByText(en.pane.tooOld).count()).toBe(0);
});

test("an Excel that cannot run the script is told so in every language", async () => {
  await preview.page.route(/taskpane\.\w+\.js$/, (route) => route.fulfill({ contentType: "text/javascript" }), {
    times: 1,
  });
  await open({});
  await shown(en.pane.tooOld);
  expect(await preview.pane.locator("p:visible").allInnerTexts()).toEqual(SPOKEN.map(([, { pane }]) => pane.tooOld));
});
