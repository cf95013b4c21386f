import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The browser named by `IRI_CHROMIUM`, or else the one on the PATH. */
export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  return process.env.IRI_CHROMIUM ?? onPath.find((path) => existsSync(path));
}

/** Starts a headless Chromium that can look no name up, and so reaches only 127.0.0.1. */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('No Chromium: put it on the PATH, or name it in IRI_CHROMIUM');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath, args });
}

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
