import { typeError } from '../base/errors.js';
import { withinMediumLimit } from '../base/limits.js';
import type { Link } from './link.js';
import { protocolsOf, type FindLinksOptions } from './options.js';
import { scan } from './scanner.js';

/**
 * Finds the links and mail addresses in running text, in order and without overlap.
 *
 * @throws {TypeError} for what is not a string, for bad `schemes`, and past 2 Mi UTF-16 units.
 * @example
 * const [link] = findLinks('请看https://example.com/文档，然后回复');
 * link.index; // 2
 * link.text; // 'https://example.com/文档'
 * findLinks('Write to josé@example.com.')[0].iri.href; // 'mailto:josé@example.com'
 */
export function findLinks(text: string, options?: FindLinksOptions): Link[] {
  if (typeof text !== 'string') throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a string');
  const protocols = protocolsOf(options?.schemes);
  return scan(withinMediumLimit(text), protocols, Boolean(options?.standard));
}
