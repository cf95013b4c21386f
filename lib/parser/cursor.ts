import type { SpecialScheme } from '../syntax/schemes.js';
import { outputOf, type Splicer } from '../unicode/splicer.js';
import { NO_MEMO, type Memo } from './memo.js';
import type { URLRecord } from './record.js';

/**
 * One pass over an input. The states note in it where each component ends, and write through it
 * what needs repair. When it is finished it is the record, so a parse costs this one object.
 */
export class Cursor implements URLRecord, Splicer {
  /** When the pass is finished, this is its output. */
  input: string;
  special: SpecialScheme | undefined = undefined;
  protocolEnd = 0;
  hostStart = 0;
  hostEnd = 0;
  pathStart = 0;
  pathEnd = 0;
  queryEnd = 0;
  nonASCII = 0;
  memo: Memo = NO_MEMO;

  // The rest is of the pass alone, and is cleared when it is finished.
  copied = 0;
  shift = 0;
  blocks: string[] | undefined = undefined;
  tail = '';
  /** Whether anything was rewritten that may be a tab, a newline, or a space or control at an end. */
  mayNeedCleaning = false;
  /** Whether the path of a `file:` URL starts with a drive letter, which no `..` removes. */
  hasDrive = false;

  constructor(input: string) {
    this.input = input;
  }

  get href(): string {
    return this.input;
  }
}

/** Takes the scheme and the offsets of `url`, and its `nonASCII` for these components. */
export function copyRecord(cursor: Cursor, url: URLRecord, components: number): void {
  cursor.special = url.special;
  cursor.protocolEnd = url.protocolEnd;
  cursor.hostStart = url.hostStart;
  cursor.hostEnd = url.hostEnd;
  cursor.pathStart = url.pathStart;
  cursor.pathEnd = url.pathEnd;
  cursor.queryEnd = url.queryEnd;
  cursor.nonASCII = url.nonASCII & components;
}

export function finish(cursor: Cursor): void {
  cursor.input = outputOf(cursor);
  cursor.copied = cursor.shift = 0;
  cursor.blocks = undefined;
  cursor.tail = '';
  cursor.mayNeedCleaning = cursor.hasDrive = false;
}
