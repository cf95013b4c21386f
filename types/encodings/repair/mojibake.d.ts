import type { Mend } from './mend.js';
export declare function mojibakeAt(text: string, start: number): Mend | undefined;
