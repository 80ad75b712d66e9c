import { en } from "../../src/messages";
import { ru } from "../../src/messages/ru";
import { moneyOf } from "../../src/report";
import { foundOn, PAPER, sheetOf } from "../support/reports";

function pricedIn(format?: string) {
  const formats = format ? PAPER.map((row) => row.map(() => format)) : [];
  return foundOn({ ...sheetOf(PAPER), formats });
}

test.each([
  [undefined, 2953, "2,953"],
  [undefined, -1234.5678, "−1,234.5678"],
  ["0.00", 2953, "2,953"],
  ["0%", 0.5, "50%"],
  ["$#,##0.00", 2953, "$2,953.00"],
  ['"$"#,##0', 2953, "$2,953"],
  ['"$"#,##0', -12.5, "−$12.50"],
  ['"$"#,##0.00', 0.125, "$0.125"],
  ['"$"#,##0.00', 10_000 / 3, "$3,333.33"],
  ['"$"#,##0.00', 0.1 + 0.2, "$0.30"],
  ['"$"#,##0.00', Infinity, "∞"],
  ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 7, "$7.00"],
  ["#,##0.00\\ [$€-407]", 1200.5, "1,200.50 €"],
  ["[$CHF]\\ #,##0.00", 3, "CHF 3.00"],
  ["[$-409]#,##0", 3, "3"],
  ['"£"0.00"/pallet"', 30, "£30.00"],
  ['0" EUR per t"', 30, "30 EUR"],
])("prices formatted as %s show %d as %s", (format, amount, text) => {
  expect(moneyOf(pricedIn(format), en)(amount)).toBe(text.replace(" ", "\u00a0"));
});

test("the marks are the language's, and the currency is the sheet's", () => {
  expect(moneyOf(pricedIn('#,##0.00\\ "₽"'), ru)(1234.5)).toMatch(/^1\s234,50\s₽$/);
});
