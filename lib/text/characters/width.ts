const FULL_WIDTH_OFFSET = 0xfee0;

/** Turns full-width ASCII into ASCII. Every character keeps its index. */
export function fromFullWidth(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) =>
    String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );
}
