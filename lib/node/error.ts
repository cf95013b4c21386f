/** The codes that `node:url` has for the same faults, so that callers' checks carry over. */
type Code =
  | 'ERR_INVALID_ARG_TYPE'
  | 'ERR_INVALID_ARG_VALUE'
  | 'ERR_INVALID_FILE_URL_HOST'
  | 'ERR_INVALID_FILE_URL_PATH'
  | 'ERR_INVALID_URL'
  | 'ERR_INVALID_URL_SCHEME';

export function codedError(code: Code, message: string): TypeError {
  return Object.assign(new TypeError(message), { code });
}
