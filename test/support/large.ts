// Large tables in the browser, shared by the tests and `npm run bench:pane`.
import type { Preview } from "./browser";

export const NOT_TIMED = { timeout: 240_000 };

/** Makes the table inside the page, since sending it there would take longer than solving it. Prices run from 1 to 1000. */
export async function loadSquare({ page }: Preview, size: number, seed = 1) {
  await page.evaluate(
    ([size, seed]) => {
      const upTo = (most: number) => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % most);
      const line = <T>(cell: (index: number) => T) => Array.from({ length: size }, (_, index) => cell(index));
      const amounts = line(() => upTo(100));
      const rows = line((i) => [`Depot ${i + 1}`, ...line(() => upTo(1000)), amounts[i]]);
      const head = [null, ...line((j) => `Shop ${j + 1}`), "Supply"];
      return window.preview.open({ sheets: { Data: [head, ...rows, ["Demand", ...amounts.reverse()]] } });
    },
    [size, seed],
  );
}

export function understood({ pane }: Preview) {
  return pane.getByText("destinations; supply").first().waitFor(NOT_TIMED);
}
