import type { SpecialScheme } from '../syntax/schemes.js';
import { Splicer } from '../unicode/splicer.js';
import { NO_MEMO, type Memo } from './memo.js';
import type { URLRecord } from './record.js';

/**
 * One pass over an input. The states note in it where each component ends, and when it is
 * finished it is the record. Clean input needs no draft, and so costs this one object.
 */
export class Cursor implements URLRecord {
  /** Until the pass is finished, this is its input. */
  href: string;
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
  draft: Splicer | undefined = undefined;
  /** Whether anything was escaped that may have been a tab or a newline. */
  mayHaveTab = false;
  /** Whether the path of a `file:` URL starts with a drive letter, which no `..` removes. */
  hasDrive = false;

  constructor(input: string) {
    this.href = input;
  }

  get input(): string {
    return this.href;
  }

  /** Where the input's `index` will be in the `href`. */
  position(index: number): number {
    return this.draft === undefined ? index : this.draft.position(index);
  }

  openDraft(): Splicer {
    return (this.draft ??= new Splicer(this.href));
  }

  /** Writes `text` in place of the input from `start` to `end`. */
  splice(start: number, end: number, text: string): void {
    this.openDraft().splice(start, end, text);
  }

  /** Takes the scheme and the offsets of `url`, and its `nonASCII` for these components. */
  copy(url: URLRecord, components: number): void {
    this.special = url.special;
    this.protocolEnd = url.protocolEnd;
    this.hostStart = url.hostStart;
    this.hostEnd = url.hostEnd;
    this.pathStart = url.pathStart;
    this.pathEnd = url.pathEnd;
    this.queryEnd = url.queryEnd;
    this.nonASCII = url.nonASCII & components;
  }

  finish(): void {
    if (this.draft) this.href = this.draft.output();
    this.mayHaveTab = this.hasDrive = false;
    this.draft = undefined;
  }
}
