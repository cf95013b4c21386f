// From one component's pattern to its parts. https://urlpattern.spec.whatwg.org/#parsing

import { Failure } from '../base/errors.js';
import type { Canonicalize } from './canonicalize.js';
import type { Refuse } from './components.js';
import {
  FULL_WILDCARD,
  segmentWildcardOf,
  type Modifier,
  type Part,
  type PartOptions,
} from './parts.js';
import { tokenizePattern, type Token, type TokenType } from './tokenizer.js';

/** A group as it is written. With no name and no expression, it is fixed text in braces. */
interface WrittenGroup {
  index: number;
  prefix: string;
  name: Token | undefined;
  expression: Token | undefined;
  suffix: string;
}

export class PatternParser {
  readonly #tokens: Token[];
  readonly #options: PartOptions;
  readonly #canonicalize: Canonicalize;
  readonly #refuse: Refuse;
  readonly #parts: Part[] = [];
  #position = 0;
  #pendingText = '';
  #pendingIndex = 0;
  #nextNumericName = 0;

  constructor(input: string, options: PartOptions, canonicalize: Canonicalize, refuse: Refuse) {
    this.#tokens = tokenizePattern(input, refuse);
    this.#options = options;
    this.#canonicalize = canonicalize;
    this.#refuse = refuse;
  }

  /** https://urlpattern.spec.whatwg.org/#parse-a-pattern-string */
  parse(): Part[] {
    while (!this.#take('end')) {
      const { index, value } = this.#next;
      const char = this.#take('char');
      const name = this.#take('name');
      const expression = this.#takeExpression(name);
      if (name || expression) {
        const prefix = char?.value === this.#options.prefix ? value : '';
        if (char && !prefix) this.#addText(value, index);
        const start = (name ?? (expression as Token)).index;
        this.#addGroup({ index: start, prefix, name, expression, suffix: '' });
      } else if (char || this.#take('escaped-char')) {
        this.#addText(value, index);
      } else if (this.#take('open')) {
        this.#addGroup(this.#takeBracedGroup(index));
      } else {
        this.#refuse(`"${value}" has no group before it: write "\\${value}" for the text`, index);
      }
    }
    this.#addPendingText();
    return this.#parts;
  }

  get #next(): Token {
    return this.#tokens[this.#position] as Token;
  }

  #take(type: TokenType): Token | undefined {
    return this.#next.type === type ? this.#tokens[this.#position++] : undefined;
  }

  /** After a name, an asterisk is a modifier. */
  #takeExpression(name: Token | undefined): Token | undefined {
    return this.#take('regexp') ?? (name ? undefined : this.#take('asterisk'));
  }

  #takeText(): string {
    let text = '';
    for (let token; (token = this.#take('char') ?? this.#take('escaped-char'));)
      text += token.value;
    return text;
  }

  #takeBracedGroup(index: number): WrittenGroup {
    const prefix = this.#takeText();
    const name = this.#take('name');
    const expression = this.#takeExpression(name);
    const suffix = this.#takeText();
    if (!this.#take('close')) this.#refuse('"}" is expected', this.#next.index);
    return { index, prefix, name, expression, suffix };
  }

  #addText(text: string, index: number): void {
    if (this.#pendingText === '') this.#pendingIndex = index;
    this.#pendingText += text;
  }

  #addPendingText(): void {
    this.#addFixedPart(this.#pendingText, '', this.#pendingIndex);
    this.#pendingText = '';
  }

  #addFixedPart(text: string, modifier: Modifier, index: number): void {
    if (text === '') return;
    const type = 'fixed-text';
    const value = this.#encode(text, index);
    this.#parts.push({ type, value, modifier, name: '', prefix: '', suffix: '', index });
  }

  /** Takes the group's modifier too. https://urlpattern.spec.whatwg.org/#add-a-part */
  #addGroup(group: WrittenGroup): void {
    const { index } = group;
    const modifierToken = this.#take('other-modifier') ?? this.#take('asterisk');
    const modifier = (modifierToken?.value ?? '') as Modifier;
    const isText = !group.name && !group.expression;
    if (isText && !modifier) return this.#addText(group.prefix, index);
    this.#addPendingText();
    if (isText) return this.#addFixedPart(group.prefix, modifier, index);

    const name = group.name?.value ?? String(this.#nextNumericName++);
    if (this.#parts.some((part) => part.name === name))
      this.#refuse(`the name "${name}" is used twice`, index);
    const type = this.#typeOf(group.expression);
    const value = type === 'regexp' ? (group.expression as Token).value : '';
    const prefix = this.#encode(group.prefix, index);
    const suffix = this.#encode(group.suffix, index);
    this.#parts.push({ type, value, modifier, name, prefix, suffix, index });
  }

  #typeOf(expression: Token | undefined): Part['type'] {
    if (!expression || expression.value === segmentWildcardOf(this.#options))
      return 'segment-wildcard';
    const isFull = expression.type === 'asterisk' || expression.value === FULL_WILDCARD;
    return isFull ? 'full-wildcard' : 'regexp';
  }

  #encode(text: string, index: number): string {
    const encoded = text && this.#canonicalize(text);
    return encoded instanceof Failure ? this.#refuse(encoded.problem, index) : encoded;
  }
}
