import { openPreview } from "../support/browser";
import { inspect } from "../support/access";
test("shots", async () => {
  const preview = await openPreview({ paneWidth: 320, example: "" });
  preview.page.setDefaultTimeout(10000);
  await preview.page.setViewportSize({ width: 1000, height: 2000 });
  const button = (name) => preview.pane.getByRole("button", { name, exact: true });
  const column = (name: string) => preview.pane.getByRole("group", { name, exact: true });
  const shot = async (n) => {
    await preview.page.waitForTimeout(1500);
    await preview.page.locator("#pane").screenshot({ path: `/tmp/s${n}.png` });
  };
  try {
    await preview.load({
      sheets: {
        "Freight rates 2026 (negotiated)": [
          [
            "origin_distribution_centre_identifier",
            "ship_to_customer",
            "Cost per pallet (EUR)",
            "Slots booked with the central scheduling desk",
            "congestion_factor",
          ],
          ["Northfield Regional Distribution Centre", "York", 2, 4, 1.1],
          ["Farm", "York", 5, 90, 1.3],
        ],
        Stock: [
          ["Plant", "Month", "Supply", "Holding cost"],
          ["Northfield Regional Distribution Centre", "Jan", 100, 1],
          ["Farm", "Feb", 100, 1],
        ],
        Orders: [
          ["Customer", "Month", "Demand", "Stage"],
          ["York", "Jan", 6, "Firm"],
          ["York", "Mar", 5, "Firm"],
        ],
        Budget: [
          ["Team", "Spent"],
          ["Red", 4],
          ["Blue", 9],
        ],
      },
    });
    await shot(1);
    await column("Stage").getByText("More").click();
    await column("Demand").getByText("More").click();
    await button("Go on").click();
    await preview.page.waitForTimeout(1500);
    await shot(2);
    await preview.pane.locator("h1 + select").selectOption("ru");
    await shot(3);
    console.log(await inspect(preview, "x"), preview.faults);
  } finally {
    await preview.close();
  }
}, 200000);
