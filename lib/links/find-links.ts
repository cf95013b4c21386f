import { typeError } from '../base/errors.js';
import { withinLimit } from '../base/limits.js';
import type { Link } from './link.js';
import { protocolsOf, type FindLinksOptions } from './options.js';
import { scan } from './scanner.js';
import { TOP_LEVEL_DOMAINS } from './top-level-domains.js';

// Imported last, so that a bundle has the list after the code, where gzip saves 200 bytes more.

/**
 * Finds the links and mail addresses in running text (UTS #58), in order and without overlap.
 *
 * @throws {TypeError} for what is not a string, for bad `schemes`, and past 32 Mi UTF-16 units.
 * @example
 * const [link] = findLinks('请看https://example.com/文档，然后回复');
 * link.index; // 2
 * link.text; // 'https://example.com/文档'
 * findLinks('Write to josé@example.com.')[0].iri.href; // 'mailto:josé@example.com'
 */
export function findLinks(text: string, options?: FindLinksOptions): Link[] {
  if (typeof text !== 'string') throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a string');
  const protocols = protocolsOf(options?.schemes);
  const rules = { standard: Boolean(options?.standard), listed: TOP_LEVEL_DOMAINS };
  return scan(withinLimit(text), protocols, rules);
}
