import { isDark } from "../../src/taskpane/theme";

test.each([
  ["no theme", undefined, false],
  ["a white background", { bodyBackgroundColor: "#FFFFFF" }, false],
  ["a black background alone", { bodyBackgroundColor: "#262626" }, true],
  ["the dark flag alone", { isDarkTheme: true }, true],
])("Office with %s gets the matching theme", (_, theme, dark) => {
  expect(isDark(theme)).toBe(dark);
});
