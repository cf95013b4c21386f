// `npm start`: what `URL` and `IRI` each make of an address, or of a list of them.

import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { IRI } from 'iri-url';
import { readLines } from './lines.mjs';

const USAGE = `Usage:
  npm start                            a few examples
  npm start -- <iri> [base]            one address
  npm start -- --file <path> [base]    a list in UTF-8, one to a line; "-" is standard input`;

/** @type {[input: string, base?: string][]} */
const EXAMPLES = [
  ['https://例え.jp/Dürst?q=東京'],
  ['../Пушкин#стихи', 'https://BÜCHER.example/авторы/список/'],
  ['https://a.example/café au lait/%C3%A9'],
  ['https://a.example/invoice\u202Efdp.exe'],
];

/**
 * Quotes input so that it cannot move the cursor or reorder the line.
 * @param {string} text
 */
function quote(text) {
  const escape = (/** @type {string} */ character) =>
    `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  return `"${text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escape)}"`;
}

/**
 * @param {string} input
 * @param {string} [base]
 */
function hrefOfURL(input, base) {
  try {
    return new URL(input, base).href;
  } catch {
    return '(refused)';
  }
}

/**
 * @param {string} where
 * @param {string} problem
 */
function report(where, problem) {
  console.error(`${where}: ${problem}`);
  process.exitCode = 1;
}

/**
 * @param {string} input
 * @param {string} [base]
 * @param {string} [where] How to name the input if it is bad.
 */
function compare(input, base, where = quote(input)) {
  let iri;
  try {
    iri = new IRI(input, base);
  } catch (error) {
    const { message, reason } = /** @type {import('iri-url').InvalidIRIError} */ (error);
    return report(where, `${message} (${reason})`);
  }
  console.log(`${quote(input)}${base === undefined ? '' : ` against ${quote(base)}`}
  URL href     ${hrefOfURL(input, base)}
  IRI href     ${iri.href}
  IRI uriHref  ${iri.uriHref}
`);
}

/**
 * @param {string} path
 * @param {string} [base]
 */
async function compareFile(path, base) {
  if (base !== undefined && !IRI.canParse(base)) return compare(base);
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const stream =
    path === '-' ? process.stdin : createReadStream(resolve(process.env.INIT_CWD ?? '', path));
  let number = 0;
  let isEmpty = true;
  for await (const line of readLines(stream)) {
    const where = `line ${++number}`;
    if (line?.trim() === '') continue;
    isEmpty = false;
    if (line === undefined) report(where, 'not valid UTF-8: save the file as UTF-8');
    else compare(line, base, where);
  }
  if (isEmpty) console.error('The list has no addresses.');
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { file: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  const [first, second] = positionals;
  if (values.help) console.log(USAGE);
  else if (positionals.length > (values.file === undefined ? 2 : 1))
    throw new Error('Too many arguments');
  else if (values.file !== undefined) await compareFile(values.file, first);
  else if (first !== undefined) compare(first, second);
  else showExamples();
}

function showExamples() {
  console.log(
    'What URL and IRI each make of an address. What cannot be seen is escaped by both.\n',
  );
  for (const example of EXAMPLES) compare(...example);
  console.log('For your own addresses: npm start -- --help. In a browser: npm run playground.');
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? undefined : 2));

main().catch((error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
