import base from './jest.config.mjs';

export default { ...base, roots: ['<rootDir>/spec/package'], testPathIgnorePatterns: [] };
