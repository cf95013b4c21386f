import { ROOT, run } from './project.js';

/** Runs CommonJS code against the build, in a heap of so many MB, and gives what it prints. */
export function runInHeap(megabytes, code) {
  const args = [`--max-old-space-size=${megabytes}`, '-e', code];
  return run(process.execPath, args, { cwd: ROOT });
}

/**
 * What an expression gives in a heap of 512 MB: the `length` of its result, or the `code` of its
 * error. It sees the exports of the root and of `entry`, and `Mi`.
 */
export function outcomeAtLimit(entry, expression) {
  const code = `Object.assign(globalThis, require('iri-url'), require('${entry}'), { Mi: 2 ** 20 });
    try {
      const result = ${expression};
      console.log(JSON.stringify((result?.href ?? result)?.length ?? result ?? null));
    } catch (error) {
      console.log(JSON.stringify(error.code ?? error.message));
    }`;
  return JSON.parse(runInHeap(512, code));
}
