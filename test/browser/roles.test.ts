import { openPreview, type Preview } from "../support/browser";

const LANES = [
  ["From", "To", "Cost", "Slots booked with the central scheduling desk", "Lead time"],
  ["Mill", "York", 2, 4, 1],
  ["Farm", "York", 5, 9, 2],
  [],
  ["Place", "Supply", "Demand"],
  ["Mill", 10],
  ["Farm", 10],
  ["York", null, 10],
];

let preview: Preview;
afterAll(() => preview?.close());

test("a column's role is shown, explained, changed and kept in the workbook", async () => {
  preview = await openPreview({ paneWidth: 320, example: "" });
  await preview.load({ sheets: { Data: LANES } });
  const { pane } = preview;
  const role = () => pane.getByRole("combobox", { name: /^Slots/ });
  await pane.getByText("(D2:D3) may change the answer").first().waitFor();
  await pane.getByText("Why this reading?").click();
  await pane.getByText("Lead time (E2:E3): Not used. It only describes").waitFor();
  expect(await role().inputValue()).toBe("");

  await role().selectOption("capacity");
  await pane.getByText("2 sources, 1 destination, 2 routes").waitFor();
  await pane.getByRole("button", { name: "Optimize" }).click();
  await pane.getByText("Show the full result").waitFor();
  await pane.getByText("38", { exact: true }).waitFor();
  await preview.reopenPane();
  await pane.getByText("2 sources, 1 destination, 2 routes").waitFor();

  await pane.getByText("Find the roles again").click();
  await pane.getByText("(D2:D3) may change the answer").first().waitFor();
  expect(preview.faults).toEqual([]);
});
