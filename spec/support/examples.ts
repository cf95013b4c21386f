// Turns the examples in the docs into programs that check their own comments.

export function codeBlocksOf(markdown, language = 'js') {
  const fenced = new RegExp(`^\`{3}(?:${language})\\n(.*?)^\`{3}`, 'gms');
  return [...markdown.matchAll(fenced)].map((match) => match[1]);
}

const RESULT =
  /^(\s*)(?!const |let )(\S.*); \/\/ (throws\b.*|['"[{\d].*|true|false|null|undefined)$/gm;

/** `a; // 'b'` becomes an assertion, and so does `a; // throws`. They call a global `assert`. */
export function withAssertions(code) {
  return code.replace(RESULT, (_, indent, expression, result) =>
    result.startsWith('throws')
      ? `${indent}assert.throws(() => ${expression}, (error) => !(error instanceof ReferenceError));`
      : `${indent}assert.deepStrictEqual(${expression}, ${result});`,
  );
}
