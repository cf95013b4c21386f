import { type Reference } from '../../base/arguments.js';
import { IRI } from '../../index.js';
import { type Finding } from '../lint/finding.js';
import type { Change } from './change.js';
import { type FromInputOptions } from './options.js';
/**
 * What `fromInput` made of some text. All positions are in that text.
 *
 * @example
 * const { iri, findings } = fromInput('javascript:alert(1)');
 * iri; // null
 * findings[0].code; // 'scheme-not-allowed'
 */
export interface FromInputResult {
    /** Null where nothing sensible results. The first finding then says why. */
    iri: IRI | null;
    /** What was done to the text before it was parsed, in the order of the text. */
    changes: Change[];
    /** What `lint` finds in the text once those changes are made, and what was guessed. */
    findings: Finding[];
}
/**
 * Makes an IRI of what a person typed or pasted (draft §4.2). No text or option makes it throw.
 *
 * @throws {Error} `ERR_NO_NORMALIZE`, on an engine that has no NFC and no `iri-url/unorm`.
 * @example
 * fromInput(' <example.com:8080/é> ').iri.href; // 'https://example.com:8080/é'
 * fromInput('ｈｔｔｐｓ：／／例え。ｊｐ／本').iri.href; // 'https://例え.jp/本'
 */
export declare function fromInput(text: Reference, options?: FromInputOptions): FromInputResult;
