import { startOfPath, startOfQuery, startOfFragment } from './record.js';

/**
 * Most references only need to be put in place in an `http:` or `https:` base. This does so
 * blindly, in half the time of the full parser, so the guess counts only if it proves final.
 */
export function guessResolved(reference: string, base: string): string {
  const first = reference[0];
  if (!first || !/^https?:/.test(base)) return reference;
  if (first === '#') return base.slice(0, startOfFragment(base)) + reference;
  if (first === '?') return base.slice(0, startOfQuery(base)) + reference;
  if (first === '/')
    return reference[1] === '/' ? '' : base.slice(0, startOfPath(base)) + reference;
  if (reference.includes(':')) return reference;

  const end = base.lastIndexOf('/', startOfQuery(base));
  if (!reference.startsWith('../')) return base.slice(0, end + 1) + reference;
  return (
    base.slice(0, Math.max(base.lastIndexOf('/', end - 1), startOfPath(base))) + reference.slice(2)
  );
}
