/* global document */

// Builds the page's nodes. Strings only ever become text nodes, never markup.

/** @typedef {import('iri-url/text').Finding} Finding */

const UNSEEN = /([\p{Cc}\p{Cs}\p{Co}\p{Default_Ignorable_Code_Point}\u2028\u2029])/u;

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/**
 * Text with a label in place of each character that could not be seen, or would reorder the rest.
 * @param {string} text
 */
export function revealed(text) {
  const fragment = document.createDocumentFragment();
  for (const [position, part] of text.split(UNSEEN).entries()) {
    const hex = part.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    fragment.append(position % 2 ? element('span', 'unseen', `U+${hex}`) : part);
  }
  return fragment;
}

/**
 * The text, cut wherever a finding starts or ends, as findings may overlap.
 * @param {string} text
 * @param {Finding[]} findings
 */
export function marked(text, findings) {
  const edges = findings.flatMap(({ index, length }) => [index, index + length]);
  const cuts = [...new Set([0, ...edges, text.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, position) => {
    const start = cuts[position] ?? 0;
    const part = revealed(text.slice(start, end));
    const over = findings.filter(({ index, length }) => index <= start && end <= index + length);
    if (over.length === 0) return part;
    const severity = over.some((finding) => finding.severity === 'error') ? 'error' : 'warning';
    const mark = element('mark', severity, part);
    // The culprit within a marked word stands out from it.
    const isCulprit = over.length > 1 && over.some(({ length }) => length === end - start);
    mark.classList.toggle('culprit', isCulprit);
    mark.title = over.map(({ code }) => code).join(', ');
    return mark;
  });
}
