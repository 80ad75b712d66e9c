module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: "test/tsconfig.json" }] },
  moduleNameMapper: { "^\\./ru/index\\.js$": "./ru/index" },
  reporters: ["default", "<rootDir>/test/support/totals-reporter.js"],
  testEnvironmentOptions: { globalsCleanup: "off" },
  testTimeout: 60_000,
};
