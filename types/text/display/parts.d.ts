import { type Components } from '../../syntax/components.js';
import { type DisplayPart } from './part.js';
import type { ScriptFilter } from './script-filter.js';
export declare function partsOf(components: Components, filter: ScriptFilter): DisplayPart[];
