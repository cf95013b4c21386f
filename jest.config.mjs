export default {
  roots: ['<rootDir>/spec', '<rootDir>/lib'],
  testMatch: ['**/*.spec.ts'],
  // `npm run test:runtimes` runs these, as they need other engines and a browser.
  testPathIgnorePatterns: ['<rootDir>/spec/runtimes/'],
  transform: { '\\.(ts|m?js)$': '<rootDir>/spec/support/transform.cjs' },
  // These ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!@exodus/bytes/)'],
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': ['$1.js', '$1.ts'] },
  coverageProvider: 'v8',
  collectCoverageFrom: ['lib/**/*.ts', '!**/*.d.ts'],
  testTimeout: 120_000,
};
