import { stringOf } from '../../base/arguments.js';
import { typeError } from '../../base/errors.js';
import { escapeNonASCII } from '../../percent/encode.js';
import { scriptClass } from '../characters/scripts.js';

/** Escapes what the reader cannot type. */
export type ScriptFilter = (text: string) => string;

function isScriptName(name: unknown): boolean {
  try {
    return typeof name === 'string' && /^\w+$/.test(name) && !!RegExp(scriptClass([name]), 'u');
  } catch {
    return false;
  }
}

export function scriptFilter(scripts: readonly string[] | undefined): ScriptFilter {
  if (scripts === undefined) return (text) => text;
  if (!Array.isArray(scripts))
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'The option "scripts" must be an array, such as ["Latin", "Greek"]',
    );
  for (const name of scripts) {
    if (isScriptName(name)) continue;
    throw typeError(
      'ERR_INVALID_ARG_VALUE',
      `Unknown script "${stringOf(name)}": use Unicode's names, such as "Latin", "Han" or "Hiragana"`,
    );
  }
  // Accents and joiners belong to no script, and go with the letter before them.
  const typable = new RegExp(`([${scriptClass(scripts)}]\\p{scx=Inherited}*)|[^\\0-\\x7F]`, 'gu');
  return (text) => text.replace(typable, (other, kept?: string) => kept ?? escapeNonASCII(other));
}
