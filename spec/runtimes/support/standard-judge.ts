import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { ROOT } from '../../support/project.js';

/** An esbuild plugin that gives `whatwg-url`, and it alone, the codecs that a bare engine lacks. */
export const codecsForTheJudge = {
  name: 'codecs-for-the-judge',
  setup(builder) {
    const codecs =
      "const { TextDecoder, TextEncoder } = require('@exodus/bytes/encoding-lite.js');";
    builder.onLoad({ filter: /whatwg-url\/lib\/encoding\.js$/ }, async ({ path }) => ({
      contents: codecs + (await readFile(path, 'utf8')),
    }));
  },
};

let copy;

/**
 * The checks of the laws defer to the IDNA of the engine's `URL`. Where that is not in use, this
 * esbuild plugin has them defer to the Standard's, and so excuse nothing. It is a second copy of
 * `whatwg-url`, as they watch the first.
 */
export const judgeByTheStandard = {
  name: 'judge-by-the-standard',
  setup(builder) {
    builder.onLoad({ filter: /spec\/(laws|conformance)\/.*\.ts$/ }, async ({ path }) => ({
      contents: `import { URL } from 'standard-judge';${await readFile(path, 'utf8')}`,
      loader: 'ts',
    }));
    builder.onResolve({ filter: /^standard-judge$/ }, ({ path }) => ({ path, namespace: path }));
    builder.onLoad({ filter: /./, namespace: 'standard-judge' }, async () => {
      copy ??= build({
        stdin: { contents: "export { URL } from 'whatwg-url';", resolveDir: ROOT },
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'neutral',
        mainFields: ['main'],
        plugins: [codecsForTheJudge],
      });
      return { contents: (await copy).outputFiles[0].text };
    });
  },
};
