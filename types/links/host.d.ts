import { type Rules } from './rules.js';
export interface Host {
    /** Before a dot that may follow the last label. */
    end: number;
    /** Whether a link may have it. The class has yet to judge it. */
    isTaken: boolean;
}
export declare function readHost(text: string, start: number, hasScheme: boolean, rules: Rules): Host;
