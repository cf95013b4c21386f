import { readTable } from '../runtimes/support/docs.js';
import { textsIn } from './marks.js';

const textsOf = (cell, text) => ({ 'all of it': [text], 'no link': [] })[cell] ?? [cell];

test.each(readTable('links.md', 'Rule'))(
  'docs/links.md is right about the rule for $Text',
  (row) => {
    expect(textsIn(row.Text)).toEqual(textsOf(row['By default'], row.Text));
    expect(textsIn(row.Text, { standard: true })).toEqual(textsOf(row['With standard'], row.Text));
  },
);

test.each(readTable('links.md', 'Text'))(
  'docs/links.md is right about the limit for $Text',
  (row) => {
    expect(textsIn(row.Text)).toEqual(textsOf(row.Found, row.Text));
  },
);
