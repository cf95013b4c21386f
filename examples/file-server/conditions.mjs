// Conditional requests (RFC 9110 §13).

/**
 * @typedef {object} Version
 * @property {string} tag A strong entity tag, with its quotes.
 * @property {number} [modified] In milliseconds, of a whole second.
 */

const TIME = '\\d\\d:\\d\\d:\\d\\d';
const HTTP_DATE = new RegExp(
  `^(?:\\w+, \\d\\d[ -]\\w{3}[ -]\\d{2,4} ${TIME} GMT|\\w{3} \\w{3} [ \\d]\\d ${TIME} \\d{4})$`,
);

/**
 * The status for a GET or a HEAD of something that is there.
 * @param {import('node:http').IncomingHttpHeaders} headers
 * @param {Version} version
 */
export function conditionalStatus(headers, { tag, modified }) {
  /** @param {string | undefined} field Ignored, unless it is a date and there is one to compare. */
  const hasChangedSince = (field) => {
    const since = parseDate(field);
    return since === undefined || modified === undefined ? undefined : modified > since;
  };

  const { 'if-match': wanted, 'if-none-match': held } = headers;
  const isOther =
    wanted === undefined ? hasChangedSince(headers['if-unmodified-since']) : !lists(wanted, [tag]);
  if (isOther) return 412;

  const isHeld =
    held === undefined
      ? hasChangedSince(headers['if-modified-since']) === false
      : lists(held, [tag, `W/${tag}`]);
  return isHeld ? 304 : 200;
}

/**
 * @param {string} field
 * @param {string[]} tags
 */
function lists(field, tags) {
  return field === '*' || field.split(',').some((listed) => tags.includes(listed.trim()));
}

/** `Date.parse` alone takes nearly anything, and reads a date with no zone as local time. */
function parseDate(field = '') {
  const time = Date.parse(field.replace(/(?: GMT)?$/, ' GMT'));
  return HTTP_DATE.test(field) && !Number.isNaN(time) ? time : undefined;
}
