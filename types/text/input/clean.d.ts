import { EditedText } from '../edited-text.js';
import type { Finding } from '../lint/finding.js';
import type { Change } from './change.js';
import type { Settings } from './options.js';
/** `changes` and `guesses` have their positions in the given text. */
export interface Cleaned {
    edited: EditedText;
    changes: Change[];
    guesses: Finding[];
}
export declare function clean(given: string, settings: Settings, baseScheme: string | undefined): Cleaned;
