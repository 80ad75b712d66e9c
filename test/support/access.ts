// What a view of the pane must pass: axe, and no clipped text in either font.
import axe from "axe-core";
import { eventually, type Preview } from "./browser";

const rootOf = ({ pane }: Preview) => pane.locator("html");

async function settle(preview: Preview) {
  await eventually(() => preview.pane.getByRole("progressbar").count(), 0);
  await rootOf(preview).evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
}

async function unfold(preview: Preview) {
  const folded = preview.pane.locator("button[aria-expanded=false]").filter({ visible: true });
  while ((await folded.count()) > 0) await folded.first().press("Enter");
}

async function seriousFindings(preview: Preview) {
  await rootOf(preview).evaluate((_, source) => void ("axe" in window || window.eval(source)), axe.source);
  const { violations } = await rootOf(preview).evaluate(() =>
    (Reflect.get(window, "axe") as typeof axe).run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${failureSummary} ${html}`));
}

/** Text that leaves its box or the pane, is cut short in a field, or is broken in the middle of a word. */
function clipped(preview: Preview) {
  return rootOf(preview).evaluate((page) => {
    const faults = page.scrollWidth > page.clientWidth ? ["The page scrolls sideways."] : [];
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const parent = text.parentElement!;
      const unseen = !parent.checkVisibility() || getComputedStyle(parent).clipPath !== "none";
      if (unseen || parent.closest("[role=tooltip], [title], title, option")) continue;
      const box = (parent.closest("button, label, td, th, svg") ?? page).getBoundingClientRect();
      for (const { 0: word, index } of text.textContent!.matchAll(/\p{L}+/gu)) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        const [{ left, right }, ...rest] = range.getClientRects();
        if (rest.length > 0 || left < box.left - 1 || right > box.right + 1) faults.push(word);
      }
    }
    const ruler = document.createElement("canvas").getContext("2d")!;
    for (const field of document.querySelectorAll<HTMLInputElement | HTMLSelectElement>("input[type=text], select")) {
      const { font, paddingLeft, paddingRight } = getComputedStyle(field);
      const text = "options" in field ? field.selectedOptions[0].text : field.value || field.placeholder;
      const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
      ruler.font = font;
      if (field.checkVisibility() && ruler.measureText(text).width > room + 1) faults.push(text);
    }
    return faults;
  });
}

/** What is wrong with the pane as it stands. Each fault begins with `view`. */
export async function audit(preview: Preview, view: string) {
  const faults = await seriousFindings(preview);
  for (const font of ["wide", "narrow"] as const) {
    await preview.useFont(font);
    faults.push(...(await clipped(preview)).map((fault) => `in the ${font} font: ${fault}`));
  }
  return faults.map((fault) => `${view}: ${fault}`);
}

/** The same, once every section is open and has its answer: `expect(await inspect(preview, "result")).toEqual([])`. */
export async function inspect(preview: Preview, view: string) {
  await settle(preview);
  await unfold(preview);
  await settle(preview);
  return audit(preview, view);
}
