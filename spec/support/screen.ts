/** The given parts of an element's text, as they are drawn on one line from left to right. */
export function orderOnScreen(locator, parts) {
  return locator.evaluate((element, parts) => {
    element.style.whiteSpace = 'nowrap';
    const { ownerDocument } = element;
    const walker = ownerDocument.createTreeWalker(
      element,
      ownerDocument.defaultView.NodeFilter.SHOW_TEXT,
    );
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    const left = (part) => {
      const node = nodes.find(({ data }) => data.includes(part));
      const range = ownerDocument.createRange();
      range.setStart(node, node.data.indexOf(part));
      range.setEnd(node, range.startOffset + part.length);
      return range.getBoundingClientRect().left;
    };
    // Reversed first, so that parts which are not drawn at all cannot pass as in order.
    return parts.toReversed().sort((a, b) => left(a) - left(b));
  }, parts);
}
