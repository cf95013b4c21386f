// Takes from the engine all that is not the language, or is new in it.

/** Like React Native's, these get plain input right and no more. */
const SHIMS = {
  URL: class {
    constructor(href) {
      this.href = href;
      this.hostname = /\/\/([^/:]*)/.exec(href)?.[1] ?? '';
    }
  },
  URLSearchParams: class {
    toString() {
      return '';
    }
  },
  TextEncoder: class {
    encode(text) {
      return Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
    }
  },
  TextDecoder: class {
    constructor(label = 'utf-8') {
      if (label !== 'utf-8') throw new RangeError('Only UTF-8 is supported');
    }
    decode(bytes) {
      return decodeURIComponent(escape(String.fromCharCode(...bytes)));
    }
  },
};

export function replaceGlobals(replacement) {
  for (const [name, shim] of Object.entries(SHIMS)) {
    delete globalThis[name];
    if (replacement === 'shims') globalThis[name] = shim;
    else if (name in globalThis) globalThis[name] = undefined;
  }
  delete String.prototype.toWellFormed;
  delete String.prototype.isWellFormed;
}
