// A search that cannot be finished, at Office's narrowest pane.
import { siteProblemOf } from "../../bench/siteProblems";
import { en } from "../../src/messages";
import { audit } from "../support/access";
import { openPreview, type Preview } from "../support/browser";

let preview: Preview;
const button = (name) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, example: "" });
});
afterAll(() => preview?.close());

test("a plan that is not proven the best can be searched on, and Stop then keeps none worse", async () => {
  const { capacities, openingCosts, demands, costs } = siteProblemOf({ sites: 50, customers: 1000, room: 3 }, 2);
  const sheets = {
    Lanes: [
      ["From", "To", "Cost"],
      ...costs.flatMap((row, i) => row.map((cost, j) => [`Site ${i}`, `Shop ${j}`, cost])),
    ],
    Sites: [["Site", "Capacity", "Opening cost"], ...capacities.map((most, i) => [`Site ${i}`, most, openingCosts[i]])],
    Shops: [["Customer", "Demand"], ...demands.map((demand, j) => [`Shop ${j}`, demand])],
  };
  await preview.load({ sheets });
  await preview.pane.getByLabel(en.networkPane.singleSource).check();
  await button(en.pane.optimize).click();
  await shown(en.pane.writtenTo({ sheet: en.report.sheet }));
  await shown(/^Within .*% of the best/);
  expect(await audit(preview, "unproven")).toEqual([]);

  const shownTotal = async () =>
    Number(
      (
        await preview.pane
          .getByText(/^\d{3},\d{3}(\.\d+)?$/)
          .first()
          .innerText()
      ).replace(",", ""),
    );
  const before = await shownTotal();
  await button(en.pane.searchOn).click();
  await shown(en.pane.stopHint({ seconds: 600 }));
  await button(en.pane.stop).click();
  await shown(en.model.stopped);
  expect(await shownTotal()).toBeLessThanOrEqual(before);
  expect(preview.faults).toEqual([]);
});
