// Free of jest and Node, so that any engine can run it.

/** A mark that the engine knows changes places with one of the lowest class, or of the highest. */
const isReordered = (mark) =>
  [`a${mark}\u0334`, `a\u0345${mark}`].some((text) => text.normalize('NFD') !== text);

/** Makes a test of whether a case holds a mark that the engine's NFC takes for a starter. */
export function needsNewerNFC(nonStarters) {
  const unknown = nonStarters
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((mark) => !isReordered(mark));
  return ({ unicode }) => unknown.some((mark) => unicode.includes(mark));
}
