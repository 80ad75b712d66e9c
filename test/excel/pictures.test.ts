import { readWorkbook, writeLayout } from "../../src/excel";
import { addSheet, layoutOf, open, watchTrips } from "./user";

const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const plain = layoutOf([["Total", 5]]);
const pictured = (png = PNG) => ({
  ...plain,
  pictures: [{ row: 3, column: 0, png, width: 400, height: 200, description: "Flows" }],
});
const options = { key: "plan:Data!A1", source: "Data" };

test("a refresh replaces the picture, within sixteen trips of reading and writing", async () => {
  const excel = await open("1.10");
  await writeLayout(pictured(), options);
  const trips = watchTrips();
  await readWorkbook();
  const { sheet } = await writeLayout(pictured(), options);
  expect(trips.count).toBeLessThanOrEqual(16);
  expect(excel.look(sheet).pictures).toMatchObject([{ width: 300, height: 150, altTextDescription: "Flows" }]);
});

test.each([
  ["an older Excel", "1.9", options],
  ["a sheet of the user's", "1.10", { onSheet: "Notes" }],
])("%s gets the result without it", async (_, api, where) => {
  const excel = await open(api);
  await addSheet("Notes");
  expect(excel.look((await writeLayout(pictured(), where)).sheet).pictures).toEqual([]);
});

test.each([
  ["there is no new picture", plain],
  ["Excel refuses the new picture", pictured("not a picture")],
])("when %s, the result stands and the old one goes", async (_, layout) => {
  const excel = await open("1.10");
  await writeLayout(pictured(), options);
  const { sheet, refreshed } = await writeLayout(layout, options);
  expect(refreshed).toBe(true);
  expect(excel.values(`'${sheet}'!A1:B1`)).toEqual([["Total", 5]]);
  expect(excel.look(sheet).pictures).toEqual([]);
});
