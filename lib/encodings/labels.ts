// From the labels of the WHATWG Encoding Standard to its names, in lower case.

import { normalizeEncoding } from '@exodus/bytes/encoding.js';
import { codedError, typeError } from '../base/errors.js';

function standardName(label: string): string {
  if (typeof label !== 'string')
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      `Expected the label of an encoding, such as 'shift_jis', not ${typeof label}`,
    );
  const name = normalizeEncoding(label);
  if (name === null) {
    throw codedError(
      RangeError,
      'ERR_ENCODING_NOT_SUPPORTED',
      `Unknown encoding "${label}": use a label of the WHATWG Encoding Standard, such as 'shift_jis'`,
    );
  }
  return name;
}

/** The name of an encoding that has characters. */
export function encodingName(label: string): string {
  const name = standardName(label);
  if (name === 'replacement') {
    throw codedError(
      RangeError,
      'ERR_ENCODING_NOT_SUPPORTED',
      `Unsupported encoding "${label}": it is a label of "replacement", which has no characters`,
    );
  }
  return name;
}

/** The same, for an encoding whose bytes are to stand in escapes. */
export function escapableEncodingName(label: string): string {
  const name = encodingName(label);
  if (isUTF16(name) || name === 'iso-2022-jp') {
    throw codedError(
      RangeError,
      'ERR_ENCODING_NOT_SUPPORTED',
      `The encoding "${label}" cannot be used in escapes: its bytes would pass for delimiters`,
    );
  }
  return name;
}

/** A page's links share one label, and looking it up takes half as long as parsing one. */
let lastOutput = { label: 'utf-8', name: 'utf-8' };

/** https://encoding.spec.whatwg.org/#get-an-output-encoding */
export function outputEncodingName(label: string): string {
  if (label !== lastOutput.label) {
    const name = standardName(label);
    lastOutput = { label, name: name === 'replacement' || isUTF16(name) ? 'utf-8' : name };
  }
  return lastOutput.name;
}

export function isUTF16(name: string): boolean {
  return name === 'utf-16le' || name === 'utf-16be';
}

/** GB18030 covers all of Unicode too, but browsers treat it as a legacy encoding, and so do we. */
export function isUnicode(name: string): boolean {
  return name === 'utf-8' || isUTF16(name);
}

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

export function isSingleByte(name: string): boolean {
  return !isUnicode(name) && !MULTI_BYTE.includes(name);
}

/** The names for one label or a list of them, in order and each once. */
export function escapableEncodingNames(labels: string | readonly string[]): string[] {
  const list: readonly string[] = Array.isArray(labels) ? labels : [labels];
  if (list.length === 0) throw typeError('ERR_INVALID_ARG_VALUE', 'Expected at least one encoding');
  return [...new Set(Array.from(list, escapableEncodingName))];
}
