import { isDark, isHighContrast } from "../../src/taskpane/theme";

test.each([
  ["no theme", undefined, false],
  ["a white background", { bodyBackgroundColor: "#FFFFFF" }, false],
  ["a black background alone", { bodyBackgroundColor: "#262626" }, true],
  ["the dark flag alone", { isDarkTheme: true }, true],
])("Office with %s gets the matching theme", (_, theme, dark) => {
  expect(isDark(theme)).toBe(dark);
});

test("pure black is high contrast, and Office's dark grey is not", () => {
  expect(isHighContrast({ bodyBackgroundColor: "#000000" })).toBe(true);
  expect(isHighContrast({ bodyBackgroundColor: "#262626" })).toBe(false);
  expect(isHighContrast(undefined)).toBe(false);
});
