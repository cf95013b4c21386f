import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocksOf } from '../support/examples.js';
import { ROOT } from '../support/project.js';

export const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const PAGES = ['README.md', ...filesIn('docs', '.md')];

/** Examples that check their own results. A `ts` block is a program, which has its own test. */
export const examplesOf = (page) => codeBlocksOf(read(page));

export const programsOf = (page) => codeBlocksOf(read(page), 'tsx?');

export const commentExamples = () =>
  filesIn('types', '.d.ts')
    .flatMap((file) => [...read(file).matchAll(/@example\n(.*?)\*\//gs)])
    .map((match) => match[1].replace(/^ *\* ?/gm, ''));
