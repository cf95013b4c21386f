const { transformSync } = require('esbuild');
const { pathToFileURL } = require('node:url');

module.exports = {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith('.ts') ? 'ts' : 'js';
    return transformSync(source, {
      loader,
      sourcefile,
      format: 'cjs',
      target: 'node20',
      sourcemap: true,
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(sourcefile).href) },
    });
  },
};
