export type { Reference } from './base/arguments.js';
export type { InvalidIRIError, Reason } from './base/errors.js';
export { IRI } from './iri/iri.js';
export { domainToASCII, domainToUnicode } from './mapping/domain.js';
export { toIRI, type ToIRIOptions } from './mapping/to-iri.js';
export { toURI, type ToURIOptions } from './mapping/to-uri.js';
