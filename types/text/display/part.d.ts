/** What a part of a shown address is. A `name` and a `value` are those of the query. */
export type DisplayPartKind = 'scheme' | 'host' | 'port' | 'segment' | 'name' | 'value' | 'fragment' | 'delimiter';
/**
 * A piece of the string that `display` gives. None is empty.
 *
 * @example
 * const host = displayParts('https://xn--grn-ioa.example/a').find(({ kind }) => kind === 'host');
 * host?.text; // 'grün.example'
 */
export interface DisplayPart {
    kind: DisplayPartKind;
    text: string;
}
