import { buildSync, transformSync } from 'esbuild';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocksOf, withAssertions } from '../support/examples.js';
import { ENTRY_POINTS, install, pack, ROOT, run, temporaryFolder } from '../support/project.js';

const scratch = temporaryFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const [example] = codeBlocksOf(readFileSync(join(ROOT, 'README.md'), 'utf8'));
const asModule = `import assert from 'node:assert';\n${withAssertions(example)}`;
const asCommonJS = transformSync(asModule, { format: 'cjs' }).code;
const requireAll = ENTRY_POINTS.map((entry) => `require('${entry}');`).join('\n');
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

let tarball;
beforeAll(() => {
  tarball = pack(scratch);
});

/** A repository of the working tree, so that what is not yet committed is tested too. */
function gitURL() {
  const cwd = join(scratch, 'repository');
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
  }).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(cwd, file));
  run('git', ['init', '-q'], { cwd });
  run('git', ['add', '.'], { cwd });
  run(
    'git',
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@a.example',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-qm',
      'test',
    ],
    { cwd },
  );
  return `git+${pathToFileURL(cwd)}`;
}

describe.each([
  ['npm pack', () => tarball],
  ['a git URL', gitURL],
])('installed from %s', (name, source) => {
  const cwd = join(scratch, name.replaceAll(' ', '-'));
  const write = (file, code) => writeFileSync(join(cwd, file), code);
  const runFile = (file, code) => {
    write(file, code);
    return run(process.execPath, [file], { cwd });
  };
  beforeAll(() => {
    mkdirSync(cwd);
    install(cwd, source());
  }, 600_000);

  test("the README's first example runs under import and under require", () => {
    expect(asModule).toContain('assert.deepStrictEqual');
    runFile('example.mjs', asModule);
    runFile('example.cjs', asCommonJS);
  });

  test('it runs, with every entry, in a jest with no configuration', () => {
    write('example.test.js', `test('example', () => {\n${requireAll}\n${asCommonJS}});`);
    expect(JSON.parse(run(tool('jest'), ['--json'], { cwd })).numPassedTests).toBe(1);
  });

  test('every entry has the same exports under import and under require', () => {
    const code = `import { createRequire } from 'node:module';
      const differing = [];
      for (const entry of ${JSON.stringify(ENTRY_POINTS)}) {
        const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)];
        differing.push(...Object.keys(required).filter((name) => imported[name] !== required[name]));
      }
      console.log(JSON.stringify(differing));`;
    expect(JSON.parse(runFile('same.mjs', code))).toEqual([]);
  });

  test.each(['module', 'react-native'])('under the %s condition, there is one class', (name) => {
    write(
      'one.mjs',
      `import { createRequire } from 'node:module';
      import { IRI } from 'iri-url';
      import { fromFilePath } from 'iri-url/node';
      const require = createRequire(import.meta.url);
      const made = [fromFilePath('/a'), require('iri-url/text').fromInput('a.example').iri];
      console.log(IRI === require('iri-url').IRI, made.every((iri) => iri instanceof IRI));`,
    );
    expect(run(process.execPath, [`--conditions=${name}`, 'one.mjs'], { cwd })).toBe('true true\n');
  });

  test('a bundler finds one class for import and require', () => {
    const contents =
      "import { IRI } from 'iri-url'; console.log(IRI === require('iri-url').IRI, IRI.name);";
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      minify: true,
      write: false,
    });
    expect(runFile('bundle.cjs', outputFiles[0].text)).toBe('true IRI\n');
  });

  test.each([
    ["the DOM's types", ['--module', 'nodenext', '--lib', 'es2022,dom,dom.iterable']],
    [
      "Node's types",
      [
        '--module',
        'nodenext',
        '--lib',
        'es2022',
        '--types',
        'node',
        '--typeRoots',
        join(ROOT, 'node_modules/@types'),
      ],
    ],
  ])('it compiles under tsc --strict, with %s', (_, flags) => {
    const imports = ENTRY_POINTS.map(
      (entry, index) => `import * as entry${index} from '${entry}';`,
    );
    const code = `${example}\n${imports.join('\n')}\nexport const url: URL = new IRI(new URL('a:b'), new IRI('a:b'));`;
    write('typed.mts', code);
    write('typed.cts', code);
    expect(
      run(tool('tsc'), ['--strict', '--noEmit', ...flags, 'typed.mts', 'typed.cts'], { cwd }),
    ).toBe('');
  });
});

test('publint is clean', () => {
  expect(run(tool('publint'), ['run', tarball, '--strict', '--level', 'warning'])).toContain(
    'All good',
  );
});

test('attw is clean', () => {
  expect(run(tool('attw'), [tarball, '--no-definitely-typed'])).toContain('No problems found');
});
