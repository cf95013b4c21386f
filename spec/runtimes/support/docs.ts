import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/project.js';

/** The rows of the table whose first column is `title`, as objects, with no code marks. */
export function readTable(page, title) {
  const tables = readFileSync(join(ROOT, 'docs', page), 'utf8')
    .match(/(?:^\|.*\n)+/gm)
    .map((table) => table.trim().split('\n').map(cellsOf));
  const [columns, , ...rows] = tables.find(([header]) => header[0] === title);
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [columns[i], cell])));
}

function cellsOf(line) {
  return line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('`', ''));
}
