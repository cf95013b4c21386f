// Splits a pattern for a whole address into the patterns of its components.
// https://urlpattern.spec.whatwg.org/#constructor-string-parsing

import { compileProtocol, matchesSpecialScheme } from './component.js';
import { COMPONENT_NAMES, type ComponentName } from './components.js';
import type { Init } from './init.js';
import { tokenizePattern, type Token, type TokenType } from './tokenizer.js';

type State = 'init' | 'authority' | ComponentName;

const TEXT_TOKENS: TokenType[] = ['char', 'escaped-char', 'invalid-char'];

/** After these, a question mark is a modifier. */
const GROUP_ENDS: (TokenType | undefined)[] = ['name', 'regexp', 'close', 'asterisk'];

/** The states in their order in an address. */
const STATES: State[] = ['init', 'protocol', 'authority', ...COMPONENT_NAMES.slice(1)];

export class ConstructorStringParser {
  readonly #input: string;
  readonly #tokens: Token[];
  readonly #result: Init = {};
  #state: State = 'init';
  #componentStart = 0;
  #position = 0;
  /** Where the next turn of the loop starts. */
  #nextPosition = 0;
  #groupDepth = 0;
  #bracketDepth = 0;
  #isSpecial = false;

  constructor(input: string) {
    this.#input = input;
    this.#tokens = tokenizePattern(input);
  }

  parse(): Init {
    for (; ; this.#position = this.#nextPosition) {
      this.#nextPosition = this.#position + 1;
      const { type } = this.#tokenAt(this.#position);
      if (type === 'end') {
        if (this.#state === 'init') this.#startRelative();
        else if (this.#state === 'authority') this.#rewindTo('hostname');
        else break;
      } else if (type === 'open') {
        this.#groupDepth++;
      } else if (this.#groupDepth === 0) {
        this.#readInState();
      } else if (type === 'close') {
        this.#groupDepth--;
      }
    }
    this.#endComponent();
    // A host with no port means the default port.
    if (this.#result.hostname !== undefined) this.#result.port ??= '';
    return this.#result;
  }

  #readInState(): void {
    switch (this.#state) {
      case 'init':
        if (this.#isAt(':')) this.#rewindTo('protocol');
        break;
      case 'protocol':
        if (this.#isAt(':')) this.#endProtocol();
        break;
      case 'authority':
        if (this.#isAt('@')) this.#rewindTo('username');
        else if (this.#isAt('/') || this.#isAtSearch() || this.#isAt('#'))
          this.#rewindTo('hostname');
        break;
      case 'username':
      case 'password':
        if (this.#state === 'username' && this.#isAt(':')) this.#changeState('password', 1);
        else if (this.#isAt('@')) this.#changeState('hostname', 1);
        break;
      case 'hostname':
        if (this.#isAt('[')) this.#bracketDepth++;
        else if (this.#isAt(']')) this.#bracketDepth--;
        else if (this.#isAt(':') && this.#bracketDepth === 0) this.#changeState('port', 1);
        else this.#readAfterAuthority();
        break;
      default:
        this.#readAfterAuthority();
    }
  }

  #readAfterAuthority(): void {
    if (this.#isBefore('pathname') && this.#isAt('/')) this.#changeState('pathname', 0);
    else if (this.#isBefore('search') && this.#isAtSearch()) this.#changeState('search', 1);
    else if (this.#isBefore('hash') && this.#isAt('#')) this.#changeState('hash', 1);
  }

  #startRelative(): void {
    this.#position = 0;
    if (this.#isAt('#')) this.#changeState('hash', 1);
    else if (this.#isAtSearch()) this.#changeState('search', 1);
    else this.#changeState('pathname', 0);
  }

  #endProtocol(): void {
    this.#isSpecial = matchesSpecialScheme(compileProtocol(this.#componentString()));
    if (this.#isAt('/', 1) && this.#isAt('/', 2)) this.#changeState('authority', '://'.length);
    else this.#changeState(this.#isSpecial ? 'authority' : 'pathname', ':'.length);
  }

  /** https://urlpattern.spec.whatwg.org/#change-state */
  #changeState(state: State, skip: number): void {
    this.#endComponent();
    const passesOver = (name: State): boolean =>
      this.#state !== 'init' &&
      this.#isBefore(name) &&
      STATES.indexOf(name) < STATES.indexOf(state);
    if (passesOver('hostname')) this.#result.hostname = '';
    if (passesOver('pathname')) this.#result.pathname = this.#isSpecial ? '/' : '';
    if (passesOver('search')) this.#result.search = '';
    this.#componentStart = this.#position + skip;
    this.#rewindTo(state);
  }

  #rewindTo(state: State): void {
    this.#state = state;
    this.#nextPosition = this.#componentStart;
  }

  #endComponent(): void {
    if (this.#state !== 'init' && this.#state !== 'authority')
      this.#result[this.#state] = this.#componentString();
  }

  #componentString(): string {
    const start = this.#tokenAt(this.#componentStart).index;
    return this.#input.slice(start, this.#tokenAt(this.#position).index);
  }

  /** Past the last token, it gives that one, which is the end. */
  #tokenAt(position: number): Token {
    return this.#tokens[Math.min(position, this.#tokens.length - 1)] as Token;
  }

  #isBefore(state: State): boolean {
    return STATES.indexOf(this.#state) < STATES.indexOf(state);
  }

  /** https://urlpattern.spec.whatwg.org/#is-a-non-special-pattern-char */
  #isAt(character: string, offset = 0): boolean {
    const { type, value } = this.#tokenAt(this.#position + offset);
    return value === character && TEXT_TOKENS.includes(type);
  }

  /** https://urlpattern.spec.whatwg.org/#is-a-search-prefix */
  #isAtSearch(): boolean {
    if (this.#tokenAt(this.#position).value !== '?') return false;
    return this.#isAt('?') || !GROUP_ENDS.includes(this.#tokens[this.#position - 1]?.type);
  }
}
