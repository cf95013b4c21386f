import { type DisplayPart } from './part.js';
export declare function shorten(parts: DisplayPart[], maxLength?: number): DisplayPart[];
