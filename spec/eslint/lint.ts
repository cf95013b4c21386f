// Runs the rules on a string.

import { Linter } from 'eslint';
import plugin from '../../lib/eslint/index.js';

function setUp(name, { filename = 'a.mjs', ...languageOptions } = {}) {
  const language = /\.[cm]?tsx?$/.test(filename)
    ? // Loading it takes longer than most files of tests do.
      { parser: jest.requireActual('@typescript-eslint/parser') }
    : { parserOptions: { ecmaFeatures: { jsx: true } } };
  const config = {
    ...plugin.configs[name],
    files: ['**/*.*'],
    languageOptions: { ...language, ...languageOptions },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  return [config, filename];
}

function unlessFatal(messages, code) {
  const fatal = messages.find((message) => message.fatal || !message.ruleId);
  if (fatal) throw new Error(`${fatal.message}\n${code}`);
  return messages;
}

/** The fixed code, and the reasons for what was left. Fails unless one pass did all there was. */
export function migrate(code, options) {
  const linter = new Linter();
  const { fix } = unlessFatal(linter.verify(code, ...setUp('migrate', options)), code).find(
    (message) => message.fix,
  ) ?? { fix: { range: [0, 0], text: '' } };
  const { output, messages } = linter.verifyAndFix(code, ...setUp('migrate', options));
  unlessFatal(messages, output);
  expect(output).toBe(code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]));
  return { output, left: messages.map(({ message }) => message) };
}

/** What `iri/prefer-display` reports. */
export function findDecoding(code, options) {
  return unlessFatal(new Linter().verify(code, ...setUp('migrate', options)), code).filter(
    ({ ruleId }) => ruleId === 'iri/prefer-display',
  );
}

export function suggested(code, { suggestions }) {
  if (!suggestions) return undefined;
  const { range, text } = suggestions[0].fix;
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

export function check(code, options) {
  return unlessFatal(new Linter().verify(code, ...setUp('recommended', options)), code);
}
