declare module 'punycode.js' {
  /** Decodes one label, given without its `xn--`. Throws a `RangeError` on bad Punycode. */
  export function decode(label: string): string;
}
