// `iri-url/idna` against tr46, on real domains that are not stable ones, and so need IDNA.

import 'iri-url/idna';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checksum, runContest } from './measure.mjs';
import { DATA_FOLDER } from '../scripts/data-folder.mjs';

const tr46 = createRequire(import.meta.url)('tr46');
const toASCII = Reflect.get(globalThis, Symbol.for('iri-url.idna'));

/** @param {string} name */
const readLines = (name) =>
  readFileSync(join(DATA_FOLDER, name), 'utf8').split('\n').filter(Boolean);

/** @param {string[]} domains */
const inUpperCase = (domains) =>
  domains.map((domain) => domain.toUpperCase()).filter((upper, index) => upper !== domains[index]);

/** @type {import('./measure.mjs').Contender[]} */
const contenders = [
  { name: 'iri-url/idna', library: toASCII, work: (convert, domain) => convert(domain) ?? false },
  {
    name: 'tr46',
    library: tr46,
    work: (library, domain) =>
      library.toASCII(domain, { checkBidi: true, checkJoiners: true }) ?? false,
  },
];

const suffixes = readLines('idn-hosts.txt');
const NO_STABLE_SCRIPT = /[\u0530-\u10FF]/;
const lists = {
  'Registered domains in upper case': inUpperCase(readLines('registered-domains.txt')),
  'Public suffixes in upper case': inUpperCase(suffixes),
  'Public suffixes in Arabic, Hebrew, Indic and other scripts': suffixes.filter((domain) =>
    NO_STABLE_SCRIPT.test(domain),
  ),
};

console.log("Ratios are tr46's time over ours: the median of the rounds, and the quartiles.\n");
for (const [title, inputs] of Object.entries(lists)) runContest({ title, inputs, contenders });
console.log(`Checksum of all results: ${checksum}\n`);
