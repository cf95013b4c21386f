import { Failure } from '../../base/errors.js';
import { type Components } from '../../syntax/components.js';
export declare function parseComponents(text: string): Components | Failure;
/** The components in ASCII, as the class reads them. A relative reference stays relative. */
export declare function uriComponents(given: string): Components;
