export { IRI } from './iri/iri.js';
export type { InvalidIRIError } from './iri/error.js';
export { toIRI, type ToIRIOptions } from './mapping/to-iri.js';
export { toURI, type ToURIOptions } from './mapping/to-uri.js';
export type { Reference } from './syntax/reference.js';
