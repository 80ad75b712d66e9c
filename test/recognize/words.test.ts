test.each([
  ["Local", "place"],
  ["Today’s plan", "today"],
  ["ПОТРЕБНОСТЬ", "demand"],
])("%s is understood when it is the first text to be read", (text, meaning) => {
  jest.resetModules();
  expect(jest.requireActual("../../src/recognize/words").says(text, meaning)).toBe(true);
});
