import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocksOf, withAssertions } from '../support/examples.js';
import { ROOT } from '../support/project.js';

export const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const PAGES = ['README.md', ...filesIn('docs', '.md')];

export const blocksOf = (page) => codeBlocksOf(read(page), 'js|tsx?');

/** A typed block that checks no result of its own is a program, and has its own test. */
export const programsOf = (page) =>
  codeBlocksOf(read(page), 'tsx?').filter((code) => withAssertions(code) === code);

export const examplesOf = (page) =>
  blocksOf(page).filter((code) => !programsOf(page).includes(code));

export const commentExamples = () =>
  filesIn('types', '.d.ts')
    .flatMap((file) => [...read(file).matchAll(/@example\n(.*?)\*\//gs)])
    .map((match) => match[1].replace(/^ *\* ?/gm, ''));
