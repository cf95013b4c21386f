// Markdown gives raw tags as items beside the text, and not as elements round it.

/** Tags of the elements that no link is put into. */
const TAG = /<(\/?)(a|code|pre|script|style|textarea)(?=[\s>])/gi;

/**
 * The items, in the order of the document, that are no HTML and are in none of those elements. A
 * tag that is never closed, such as `<a name="top">`, holds nothing.
 */
export function outsideRawElements<Item>(
  items: Iterable<Item>,
  htmlOf: (item: Item) => string | undefined,
): Item[] {
  const outside: Item[] = [];
  const countAtOpening = new Map<string, number>();
  for (const item of items) {
    const html = htmlOf(item);
    if (html === undefined) outside.push(item);
    for (const [, slash, tagName = ''] of html?.matchAll(TAG) ?? []) {
      const name = tagName.toLowerCase();
      if (slash) {
        outside.splice(countAtOpening.get(name) ?? outside.length);
        countAtOpening.delete(name);
      } else {
        countAtOpening.set(name, outside.length);
      }
    }
  }
  return outside;
}
