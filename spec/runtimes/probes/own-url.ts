import { URL as StandardURL } from 'whatwg-url';

/** The ASCII form that a class of URLs gives a host, or `null`. */
function hostBy(URLClass, host) {
  try {
    return new URLClass(`https://${host}/`).hostname;
  } catch {
    return null;
  }
}

/** Whether the engine's own `URL` differs from the Standard's on this very host. */
export const engineDiffersOn = (host) => hostBy(globalThis.URL, host) !== hostBy(StandardURL, host);
