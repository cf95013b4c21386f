// The examples in the docs of each release, and addresses that it wrote.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocksOf } from '../support/examples.js';

/** Each deliberate break, as an example had it and as it is now. Each is in CHANGELOG.md. */
const JSON_IS_A_URI = [
  '"https://例え.jp/wiki/Dürst?from=東京"}',
  '"https://xn--r8jz45g.jp/wiki/D%C3%BCrst?from=%E6%9D%B1%E4%BA%AC"}',
];
const VIETNAMESE = [
  ["%F2t', 'windows-1258'); // '/Vi%EA%F2t'", "%F2t', 'windows-1258'); // '/Việt'"],
  ["'/Việt', 'windows-1258'); // throws", "'/Việt', 'windows-1258'); // '/Vi%EA%F2t'"],
];
const BREAKS = {
  '0.1.0': [
    JSON_IS_A_URI,
    ...VIETNAMESE,
    ["// 'www.аррӏе.com/x'", "// 'www.%D0%B0%D1%80%D1%80%D3%8F%D0%B5.com/x'"],
    ["// '?%C6%FC%A1%A1%CB%DC'", "// '?日%A1%A1本'"],
    ["// '?Æü¡¡ËÜ'", "// '?日%A1%A1本'"],
    [
      "areConfusable('admin', 'ａｄｍｉｎ'); // false",
      "areConfusable('admin', 'ａｄｍｉｎ'); // true",
    ],
    ["areConfusable('apple', 'аррӏе'); // false", "areConfusable('apple', 'аррӏе'); // true"],
  ],
  '0.2.0': [JSON_IS_A_URI, ...VIETNAMESE],
};

export const RELEASES = Object.entries(BREAKS).map(([version, breaks]) => {
  const read = (name) => readFileSync(join(__dirname, version, name), 'utf8');
  return {
    version,
    breaks,
    examples: codeBlocksOf(read('examples.md')),
    written: read('hrefs.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
});
