import { unbroken } from "../../src/taskpane/shared/unbroken";

const pieces = (text: string) =>
  unbroken(text)
    .split(" ")
    .map((piece) => piece.replace(/\u00a0/g, " "));

test("a route and a figure each stay on one line", () => {
  expect(pieces("A2 → B1 has S = −12.")).toEqual(["A2 → B1", "has", "S = −12."]);
});

test("a long chain can still wrap", () => {
  expect(pieces("A1 → B1 → A2 → B2")).toEqual(["A1 → B1", "→", "A2 → B2"]);
});
