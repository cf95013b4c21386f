import base from './jest.config.mjs';

export default {
  ...base,
  roots: ['<rootDir>/spec/runtimes'],
  testPathIgnorePatterns: [],
  maxWorkers: '50%',
};
