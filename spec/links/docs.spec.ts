import { readTable } from '../runtimes/support/docs.js';
import { remarked } from './marks.js';

const examples = [
  ...readTable('links.md', 'Example').map((row) => row.Example),
  ...readTable('links.md', 'Found').map((row) => row.Found),
];

test.each(examples)('docs/links.md is right about %s', (example) => {
  const line = example.replaceAll('⟨', '⸠').replaceAll('⟩', '⸡');
  expect(remarked(line)).toBe(line);
});
