import { NOT_TEXT, textOrUndefined, type Reference } from '../../base/arguments.js';
import { MAX_SHORT_LENGTH, SHORT_TOO_LONG } from '../../base/limits.js';
import { IRI, type InvalidIRIError } from '../../index.js';
import { ADDRESS_TOO_LONG, MAX_ADDRESS_LENGTH } from '../bounded-text.js';
import { componentSpans } from '../component-spans.js';
import { isStrayScheme, STRAY_SCHEME } from '../hosts/stray-scheme.js';
import { error, type Finding, type FindingCode } from '../lint/finding.js';
import { findingsIn } from '../lint/lint.js';
import { between, byIndex, endOf } from '../span.js';
import type { Change } from './change.js';
import { clean } from './clean.js';
import { NAME_AND_PORT } from './edits.js';
import { warnOfBareWord } from './guesses.js';
import { settingsOf, type FromInputOptions, type Settings } from './options.js';

/**
 * What `fromInput` made of some text. All positions are in that text.
 *
 * @example
 * const { iri, findings } = fromInput('javascript:alert(1)');
 * iri; // null
 * findings[0].code; // 'scheme-not-allowed'
 */
export interface FromInputResult {
  /** Null where nothing sensible results. The first finding then says why. */
  iri: IRI | null;
  /** What was done to the text before it was parsed, in the order of the text. */
  changes: Change[];
  /** What `lint` finds in the text once those changes are made, and what was guessed. */
  findings: Finding[];
}

/**
 * Makes an IRI of what a person typed or pasted (draft §4.2). No text or option makes it throw.
 *
 * @throws {Error} `ERR_NO_NORMALIZE`, on an engine that has no NFC and no `iri-url/unorm`.
 * @example
 * fromInput(' <example.com:8080/é> ').iri.href; // 'https://example.com:8080/é'
 * fromInput('ｈｔｔｐｓ：／／例え。ｊｐ／本').iri.href; // 'https://例え.jp/本'
 */
export function fromInput(text: Reference, options?: FromInputOptions): FromInputResult {
  const given = textOrUndefined(text);
  if (given === undefined) return refusal('bad-argument', `${NOT_TEXT}.`);
  if (given.length > MAX_SHORT_LENGTH) return refusal('too-long', `Not read: ${SHORT_TOO_LONG}.`);
  try {
    const settings = settingsOf(options);
    return typeof settings === 'string' ? refusal('bad-argument', settings) : read(given, settings);
  } catch (thrown) {
    const { code, message } = thrown as Error & { code?: string };
    if (code !== 'ERR_NO_IDNA') throw thrown;
    return refusal('no-idna', `${message}.`);
  }
}

function read(given: string, settings: Settings): FromInputResult {
  const baseScheme = settings.base?.protocol.slice(0, -1);
  const { edited, changes, guesses } = clean(given, settings, baseScheme);
  const { text } = edited;
  const isSchemeAdded = changes.some(({ code }) => code === 'add-scheme');

  const misreadScheme = isSchemeAdded ? explainStrayScheme(text) : undefined;
  const outcome = misreadScheme ?? parseOrExplain(text, settings, baseScheme);
  const found = findingsIn(text, baseScheme)
    .filter(({ message }) => message !== misreadScheme?.message)
    .map(toleratingAnyNormalForm);
  const isHostDoubted = found.some(({ code }) => code === 'unlikely-host');
  if (outcome instanceof IRI && isSchemeAdded && !isHostDoubted)
    found.push(...warnOfBareWord(componentSpans(text), outcome));

  const findings = [...found.map((finding) => edited.traceBack(finding)), ...guesses].sort(byIndex);
  return outcome instanceof IRI
    ? { iri: outcome, changes, findings }
    : { iri: null, changes, findings: [edited.traceBack(outcome), ...findings] };
}

/** Real pages have names that are not in NFC, and a link to one is no mistake. */
function toleratingAnyNormalForm(finding: Finding): Finding {
  return finding.code === 'not-nfc' ? { ...finding, severity: 'warning' } : finding;
}

function refusal(code: FindingCode, message: string): FromInputResult {
  return { iri: null, changes: [], findings: [error(code, between(0, 0), message)] };
}

/** Where the scheme was typed too, this is only a warning: `display` can give such an address. */
function explainStrayScheme(text: string): Finding | undefined {
  const { host } = componentSpans(text);
  return host && isStrayScheme(text, host) ? error('invalid', host, STRAY_SCHEME) : undefined;
}

function parseOrExplain(text: string, settings: Settings, baseScheme?: string): IRI | Finding {
  const whole = between(0, text.length);
  if (text === '') return error('empty', whole, 'There is no address: type or paste one.');

  const { scheme: ownScheme, host, path } = componentSpans(text, baseScheme);
  const scheme = ownScheme ?? baseScheme;
  if (scheme === undefined)
    return error('invalid', whole, 'The address has no host: start it with one.');
  if (!settings.schemes.includes(scheme)) {
    const message = NAME_AND_PORT.test(text)
      ? `This reads as a scheme. For a host and port, type "${settings.defaultScheme}://" before it.`
      : `This scheme is not taken. Allowed: ${settings.schemes.join(', ') || 'none'}.`;
    return error('scheme-not-allowed', between(0, ownScheme?.length ?? text.length), message);
  }

  try {
    const iri = new IRI(text, settings.base);
    // Only a huge base can lead here.
    const isTooLong = iri.href.length > MAX_ADDRESS_LENGTH;
    return isTooLong ? error('too-long', whole, `Not taken: ${ADDRESS_TOO_LONG}.`) : iri;
  } catch (thrown) {
    const { code, reason, message } = thrown as InvalidIRIError;
    if (code !== 'ERR_INVALID_URL') throw thrown;
    const port = host && reason.startsWith('port') && between(endOf(host) + 1, path.index);
    return error('invalid', port || (host?.length ? host : whole), `${message}.`);
  }
}
