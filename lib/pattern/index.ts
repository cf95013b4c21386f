// Written from the URL Pattern Standard, as of March 2026.

export type { InvalidPatternError } from './components.js';
export { IRIPatternList, type IRIPatternListMatch } from './list.js';
export { IRIPattern } from './pattern.js';
export type {
  IRIPatternComponentResult,
  IRIPatternInit,
  IRIPatternInput,
  IRIPatternOptions,
  IRIPatternResult,
} from './types.js';
