// The URL Standard's special schemes. Every `scheme` here is in lower case.

/** The source of a regular expression for a scheme in lower case. */
export const SCHEME = '[a-z][a-z\\d+.-]*';

const LEADING_SCHEME = new RegExp(`^${SCHEME}:`, 'i');

/** The index of the colon after the scheme that `text` starts with, or -1. */
export function schemeEnd(text: string): number {
  return LEADING_SCHEME.test(text) ? text.indexOf(':') : -1;
}

export function defaultPort(scheme: string): string | undefined {
  if (scheme === 'https' || scheme === 'wss') return '443';
  if (scheme === 'http' || scheme === 'ws') return '80';
  return scheme === 'ftp' ? '21' : undefined;
}

export function isSpecial(scheme: string): boolean {
  return !!defaultPort(scheme) || scheme === 'file';
}
