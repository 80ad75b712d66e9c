module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: "test/tsconfig.json" }] },
  moduleNameMapper: { "^(\\.\\.?/.*)\\.js$": "$1", "^(d3-geo|d3-array)$": "<rootDir>/node_modules/$1/dist/$1.js" },
  reporters: ["default", "<rootDir>/test/support/totals-reporter.js"],
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Jest would leave one core idle, which on a machine with two doubles the time.
  maxWorkers: "100%",
  testSequencer: "<rootDir>/test/support/sequencer.js",
  // Looking these up in jest's sandbox is slow, and the engines do it in their inner loops.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "Object", "Infinity"],
  testTimeout: 60_000,
};
