export type { Reference } from './checks/arguments.js';
export type { InvalidIRIError } from './checks/errors.js';
export type { Reason } from './checks/failure.js';
export { IRI } from './iri/iri.js';
export { domainToASCII, domainToUnicode } from './mapping/domain.js';
export { toIRI, type ToIRIOptions } from './mapping/to-iri.js';
export { toURI, type ToURIOptions } from './mapping/to-uri.js';
