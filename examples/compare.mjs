// `npm start`: what `URL` and `IRI` each make of an address, or of a list of them.

import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { legacyHookDecode } from '@exodus/bytes/encoding.js';
import { IRI } from 'iri-url';

const USAGE = `Usage:
  npm start                            a few examples
  npm start -- <iri> [base]            one address
  npm start -- --file <path> [base]    a list in UTF-8, one to a line; "-" is standard input`;

const NOT_TEXT =
  'not valid UTF-8, or a character was lost before (U+FFFD): save the original as UTF-8';

/** @type {[input: string, base?: string][]} */
const EXAMPLES = [
  ['https://例え.jp/Dürst?q=東京'],
  ['../Пушкин#стихи', 'https://BÜCHER.example/авторы/список/'],
  ['https://a.example/café au lait/%C3%A9'],
  ['https://a.example/invoice\u202Efdp.exe'],
];

/**
 * Quotes input so that it hides nothing, and cannot move the cursor or reorder the line.
 * @param {string} text
 */
function quote(text) {
  const escape = (/** @type {string} */ character) =>
    `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  return `"${text.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}\p{DI}]/gu, escape)}"`;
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
  const text = legacyHookDecode(await buffer(stream), 'utf-8');
  if (text.trim() === '') console.error('The list has no addresses.');
  // Files that were joined have a byte order mark at the start of each.
  for (const [index, line] of text.split(/(?:\r\n?|\n)\uFEFF?/).entries()) {
    if (line.trim() === '') continue;
    const where = `line ${index + 1}, ${quote(line.slice(0, 200))}`;
    if (/[\0\uFFFD]/.test(line)) report(where, NOT_TEXT);
    else if (line.trim().includes('\t')) report(where, 'it has a tab: keep only one column');
    else compare(line, base, where);
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { file: { type: 'string', multiple: true }, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  const [first, second] = positionals;
  const [file, secondFile] = values.file ?? [];
  if (values.help) console.log(USAGE);
  else if (secondFile !== undefined) throw new Error('Give one file at a time');
  else if (positionals.length > (file === undefined ? 2 : 1)) throw new Error('Too many arguments');
  else if (file !== undefined) await compareFile(file, first);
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
