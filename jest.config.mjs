export default {
  roots: ['<rootDir>/spec', '<rootDir>/lib'],
  testMatch: ['**/*.spec.ts'],
  // `test:package` runs what packs, installs or fills a heap, and `test:runtimes` the other engines.
  testPathIgnorePatterns: ['<rootDir>/spec/(package|runtimes)/'],
  reporters: ['default', '<rootDir>/spec/support/skipped.cjs'],
  transform: { '\\.(ts|m?js)$': '<rootDir>/spec/support/transform.cjs' },
  // These ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!@exodus/bytes/)'],
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': ['$1.js', '$1.ts'] },
  coverageProvider: 'v8',
  collectCoverageFrom: ['lib/**/*.ts', '!**/*.d.ts'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
