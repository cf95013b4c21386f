import type { IRI } from '../index.js';

export type LinkKind = 'url' | 'email';

/** A link that `findLinks` found. */
export interface Link {
  /** Where it starts, in UTF-16 units. */
  index: number;
  /** In UTF-16 units. */
  length: number;
  /** The link as it is written. */
  text: string;
  kind: LinkKind;
  /** Whether the text has a scheme of its own. */
  hasScheme: boolean;
  /** Where it leads, with `https:` or `mailto:` added if the text has no scheme. */
  iri: IRI;
}
