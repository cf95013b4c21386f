import type { ComponentSpans } from '../component-spans.js';
import { type Finding } from './finding.js';
export declare function lintBidi(text: string, spans: ComponentSpans): Finding[];
