import { type Script } from './scripts.js';
export interface Language {
    scripts: Script[];
    /** In bits: how much less of the web is in it than in the largest languages. */
    rarity: number;
    /** The most used first. */
    encodings: string[];
    /** The top-level domains of its countries. */
    domains: string[];
}
export declare function listLanguages(): Language[];
