import { type Reference } from '../../base/arguments.js';
import type { RepairCode } from './mend.js';
export interface Repair {
    code: RepairCode;
    /** Where the damage starts in the input, in UTF-16 units. */
    index: number;
    length: number;
}
export interface RepairResult {
    reference: string;
    /** In the order of the input. They never overlap. */
    repairs: Repair[];
}
/**
 * Undoes what other software does to links: `%u` escapes, UTF-8 that is escaped twice, and UTF-8
 * that was read as windows-1252. The result is a guess that names another URI, for a second try
 * after a 404 or for a search. The authority never changes, and no delimiter is added.
 *
 * @example
 * repair('/caf%C3%83%C2%A9').reference; // '/café'
 * repair('/%u6771').repairs; // [{ code: 'percent-u', index: 1, length: 6 }]
 */
export declare function repair(reference: Reference): RepairResult;
