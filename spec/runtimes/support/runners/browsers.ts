import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, runModule } from '../../../../scripts/browsers.mjs';
import { bundle } from './programs.js';

// `whatwg-url` needs this global, which a browser hides from an ordinary page.
const EXPOSE_SHARED_BUFFER = `globalThis.SharedArrayBuffer ??=
  new WebAssembly.Memory({ shared: true, initial: 0, maximum: 0 }).buffer.constructor`;

export async function runInChromium(options, _, address) {
  const code = await bundle({ ...options, globalName: 'probe' });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    if (address) await page.goto(address);
    return await page.evaluate(`${EXPOSE_SHARED_BUFFER}; ${code}; probe.run()`);
  } finally {
    await browser.close();
  }
}

export async function runInFirefox(options) {
  const folder = options.absWorkingDir;
  writeFileSync(join(folder, 'probe.js'), await bundle({ ...options, format: 'esm' }));
  return runModule('firefox', folder, '/probe.js');
}
