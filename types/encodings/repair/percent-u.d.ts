import type { Mend } from './mend.js';
export declare function percentUAt(text: string, start: number): Mend | undefined;
