import { MAX_SHORT_LENGTH, SHORT_TOO_LONG } from '../../checks/limits.js';
import { IRI, type InvalidIRIError } from '../../index.js';
import type { Change } from './change.js';
import { componentSpans } from '../component-spans.js';
import { edgeEdits } from './edge-edits.js';
import { EditedText } from '../edited-text.js';
import { error, type Finding, type FindingCode } from '../lint/finding.js';
import {
  invisibleEdits,
  NAME_AND_PORT,
  normalizationEdits,
  schemeEdits,
  widthEdits,
} from './edits.js';
import { settingsOf, type FromInputOptions, type Settings } from './options.js';
import { findingsIn } from '../lint/lint.js';
import { between, byIndex, endOf } from '../span.js';
import { isStrayScheme, STRAY_SCHEME } from '../hosts/stray-scheme.js';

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
  /** What `lint` finds in the text once those changes are made. */
  findings: Finding[];
}

/**
 * Makes an IRI of what a person typed or pasted (draft §4.2). Never throws.
 *
 * @example
 * fromInput(' <example.com:8080/é> ').iri.href; // 'https://example.com:8080/é'
 * fromInput('ｈｔｔｐｓ：／／例え。ｊｐ／本').iri.href; // 'https://例え.jp/本'
 */
export function fromInput(text: string, options?: FromInputOptions): FromInputResult {
  if (typeof text !== 'string') return refusal('bad-argument', 'The input must be a string.');
  if (text.length > MAX_SHORT_LENGTH) return refusal('too-long', `Not read: ${SHORT_TOO_LONG}.`);
  const settings = settingsOf(options);
  if (typeof settings === 'string') return refusal('bad-argument', settings);

  const edited = new EditedText(text);
  const changes: Change[][] = [];
  const apply = (edits: Change[]): void => {
    changes.push(edits.map((edit) => edited.traceBack(edit)));
    edited.apply(edits);
  };
  const baseScheme = settings.base?.protocol.slice(0, -1);
  apply(edgeEdits(edited.text));
  apply(invisibleEdits(edited.text));
  // An invisible character may have hidden more space, or a wrapper.
  apply(edgeEdits(edited.text));
  apply(widthEdits(edited.text, baseScheme));
  if (settings.nfc) apply(normalizationEdits(edited.text));
  const addedScheme = schemeEdits(edited.text, settings.defaultScheme, baseScheme !== undefined);
  apply(addedScheme);

  const misreadScheme = addedScheme.length > 0 ? explainStrayScheme(edited.text) : undefined;
  const outcome = misreadScheme ?? parseOrExplain(edited.text, settings, baseScheme);
  const findings = findingsIn(edited.text, baseScheme).filter(
    ({ message }) => message !== misreadScheme?.message,
  );
  if (!(outcome instanceof IRI)) findings.unshift(outcome);
  return {
    iri: outcome instanceof IRI ? outcome : null,
    // What is inserted at an index goes before what is replaced there.
    changes: changes.flat().sort((a, b) => byIndex(a, b) || a.length - b.length),
    findings: findings.map((finding) => edited.traceBack(finding)),
  };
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
    return new IRI(text, settings.base);
  } catch (thrown) {
    const { reason, message } = thrown as InvalidIRIError;
    const port = host && reason.startsWith('port') && between(endOf(host) + 1, path.index);
    return error('invalid', port || (host?.length ? host : whole), `${message}.`);
  }
}
