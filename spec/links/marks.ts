// The notation of Unicode's test file, in which each link stands between ⸠ and ⸡.

import { findLinks } from '../../lib/links/index.js';

/** Takes the marks out of a line, and puts them round what is found. */
export function remarked(line, options?) {
  let text = line.replace(/[⸠⸡]/g, '');
  for (const link of findLinks(text, options).reverse()) {
    text = `${text.slice(0, link.index)}⸠${link.text}⸡${text.slice(link.index + link.length)}`;
  }
  return text;
}

export function textsIn(text, options?) {
  return findLinks(text, options).map((link) => link.text);
}
