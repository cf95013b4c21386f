import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withAssertions } from '../../support/examples.js';
import { ENTRY_POINTS, ROOT } from '../../support/project.js';

/** The entries that need nothing but the language. */
export const PORTABLE_ENTRIES = ENTRY_POINTS.filter((entry) => !/\/(node|eslint)$/.test(entry));

const USES_PLATFORM =
  /\b(URL|URLSearchParams|Request|Response|Headers|Buffer|Text..coder|fetch|toURL|console)[.(]/;

/** The work that other libraries hand to the platform. */
const OWN_EXAMPLE = String.raw`
  const iri = new IRI('https://BÜCHER.example/\uD83E?b=%E6%9D%B1+%FF&a=1');
  iri.searchParams.append('c', 'é \uD83E');
  iri.searchParams.sort();
  iri.uriHref; // 'https://xn--bcher-kva.example/%EF%BF%BD?a=1&b=%E6%9D%B1+%EF%BF%BD&c=%C3%A9+%EF%BF%BD'
  fromLegacyURI('/%93%FA%96%7B', 'shift_jis'); // '/日本'
  toLegacyURI('/日本', 'shift_jis'); // '/%93%FA%96%7B'
  toLegacyURI('/한', 'euc-kr'); // '/%C7%D1'
  fromLegacyURI('/%E9%80', 'windows-1252'); // '/é€'
  fromBytes(Uint8Array.of(0x2f, 0, 0x71, 0x67), 'utf-16le'); // '/東'
  fromBytes(Uint8Array.of(0x2f, 0xc3, 0xa9), 'utf-8'); // '/é'
  fromBytes(Uint8Array.of(0x2f, 0xc3), 'utf-8'); // throws
`;

function publishedExamples() {
  return readdirSync(join(ROOT, 'types'), { recursive: true })
    .filter((file) => file.endsWith('.d.ts') && !/^(node|eslint)\b/.test(file))
    .flatMap((file) =>
      [...readFileSync(join(ROOT, 'types', file), 'utf8').matchAll(/@example\n(.*?)\*\//gs)].map(
        (match) => [file, match[1].replace(/^ *\* ?/gm, '').replace(/^import .*/gm, '')],
      ),
    )
    .filter(([, code]) => !USES_PLATFORM.test(code));
}

/**
 * Writes a probe that loads the portable entries and runs the examples of their doc comments.
 * Given `globals`, it first replaces the platform's. Gives its path, as `runProbe` takes it.
 */
export function writeExamplesProbe(folder) {
  const helper = (name) => JSON.stringify(join(__dirname, '../probes', name));
  const examples = [['own', OWN_EXAMPLE], ...publishedExamples()].map(
    ([name, code]) => `['${name}', async (assert) => {\n${withAssertions(code)}\n}]`,
  );
  const path = join(folder, 'examples');
  writeFileSync(
    `${path}.ts`,
    `import { runExamples } from ${helper('examples.ts')};
    import { replaceGlobals } from ${helper('globals.ts')};
    export default async ({ globals }) => {
      if (globals) replaceGlobals(globals);
      ${PORTABLE_ENTRIES.map((entry) => `Object.assign(globalThis, await import('${entry}'));`).join('\n')}
      return runExamples([${examples}]);
    };`,
  );
  return path;
}

export function expectExamplesToHold({ assertions, failures }) {
  expect(failures).toEqual([]);
  expect(assertions).toBeGreaterThan(50);
}
