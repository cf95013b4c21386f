import { indexOrEnd } from '../syntax/delimiters.js';
import { isSpecial } from '../syntax/schemes.js';

/**
 * Where the components lie in an `href` that the parser has written or passed.
 *
 *     https://user:pass@example.com:8080/path?query#fragment
 *           |           |          |    |    |     `- queryEnd
 *           |           |          |    |    `- pathEnd
 *           |           |          |    `- pathStart
 *           |           |          `- hostEnd
 *           |           `- hostStart
 *           `- protocolEnd
 *
 * With no authority, `hostStart` and `hostEnd` are at `protocolEnd`.
 */
export class Layout {
  readonly href: string;
  readonly scheme: string;
  readonly protocolEnd: number;
  readonly hostStart: number;
  readonly hostEnd: number;
  readonly pathStart: number;
  readonly pathEnd: number;
  readonly queryEnd: number;

  constructor(href: string) {
    const protocolEnd = href.indexOf(':') + 1;
    this.href = href;
    this.scheme = href.slice(0, protocolEnd - 1);
    this.protocolEnd = protocolEnd;
    this.queryEnd = indexOrEnd(href, '#', protocolEnd, href.length);
    this.pathEnd = indexOrEnd(href, '?', protocolEnd, this.queryEnd);

    if (href.startsWith('//', protocolEnd)) {
      const authorityStart = protocolEnd + 2;
      const pathStart = indexOrEnd(href, '/', authorityStart, this.pathEnd);
      const at = indexOrEnd(href, '@', authorityStart, pathStart);
      this.hostStart = at < pathStart ? at + 1 : authorityStart;
      const pastLiteral =
        href[this.hostStart] === '[' ? href.indexOf(']', this.hostStart) : this.hostStart;
      this.hostEnd = indexOrEnd(href, ':', pastLiteral, pathStart);
      this.pathStart = pathStart;
    } else {
      this.hostStart = this.hostEnd = protocolEnd;
      this.pathStart = href.startsWith('/./', protocolEnd) ? protocolEnd + 2 : protocolEnd;
    }
  }

  get special(): boolean {
    return isSpecial(this.scheme);
  }

  get hasAuthority(): boolean {
    return this.hostStart > this.protocolEnd;
  }

  get hasCredentials(): boolean {
    return this.hostStart > this.protocolEnd + 2;
  }

  get hasOpaquePath(): boolean {
    return this.href[this.protocolEnd] !== '/';
  }

  /** The scheme and the authority, with their delimiters. */
  get root(): string {
    return this.href.slice(0, this.hasAuthority ? this.pathStart : this.protocolEnd);
  }

  get username(): string {
    return this.hasCredentials ? this.href.slice(this.protocolEnd + 2, this.#usernameEnd()) : '';
  }

  get password(): string {
    return this.hasCredentials ? this.href.slice(this.#usernameEnd() + 1, this.hostStart - 1) : '';
  }

  get hostname(): string {
    return this.href.slice(this.hostStart, this.hostEnd);
  }

  /** The port with its colon, or nothing. */
  get portSuffix(): string {
    return this.hasAuthority ? this.href.slice(this.hostEnd, this.pathStart) : '';
  }

  get path(): string {
    return this.href.slice(this.pathStart, this.pathEnd);
  }

  get query(): string {
    return this.href.slice(this.pathEnd + 1, this.queryEnd);
  }

  /** The query with its `?`, or nothing if it is empty. */
  get search(): string {
    return this.queryEnd - this.pathEnd > 1 ? this.href.slice(this.pathEnd, this.queryEnd) : '';
  }

  /** The fragment with its `#`, or nothing if it is empty. */
  get hash(): string {
    return this.href.length - this.queryEnd > 1 ? this.href.slice(this.queryEnd) : '';
  }

  /** The `href` with the part from `start` to `end` replaced. */
  splice(start: number, end: number, text: string): string {
    return this.href.slice(0, start) + text + this.href.slice(end);
  }

  #usernameEnd(): number {
    return indexOrEnd(this.href, ':', this.protocolEnd, this.hostStart - 1);
  }
}
