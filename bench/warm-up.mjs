// An engine tunes code to the kinds of string that it has met. A real program shows the parser all
// of them, so the benchmark does too before it times anything.

/**
 * The same text as a plain string, a slice, a join and a key, each of one byte to a unit and two.
 * @param {string} line
 */
function kindsOf(line) {
  const copy = (/** @type {string} */ text) =>
    /** @type {string} */ (JSON.parse(JSON.stringify(text)));
  return [copy(line), `${copy(line)}#東`].flatMap((text) => [
    copy(text),
    copy(`<${text}>`).slice(1, -1),
    copy(text.slice(0, 14)) + copy(text.slice(14)),
    ...Object.keys({ [copy(text)]: true }),
  ]);
}

/**
 * @param {new (input: string, base?: string) => URL} Class
 * @param {string[]} lines
 */
export function showEveryKindOfString(Class, lines) {
  let length = 0;
  for (const text of lines.flatMap(kindsOf)) {
    const url = new Class(text);
    const { protocol, hostname, pathname, search } = new Class(text, text);
    url.pathname = text;
    url.hash = text;
    length += `${url}${protocol}${hostname}${pathname}${search}`.length;
  }
  return length;
}
