// Builds errors of the form "NAME: expected X at index N, got Y". A message shows at most one
// character of the text, because the text may be a secret key.

export function expectedAtMessage(
  name: string,
  expected: string,
  index: number,
  actual: string,
): string {
  return `${name}: expected ${expected} at index ${index}, got ${actual}`;
}

/** Describes the character at `index`, with its code point, since it may be invisible. */
export function unexpectedCharacterMessage(
  name: string,
  expected: string,
  text: string,
  index: number,
): string {
  const code = text.codePointAt(index);
  if (code === undefined) return expectedAtMessage(name, expected, index, 'the end of the text');
  const quoted = JSON.stringify(String.fromCodePoint(code));
  const codePoint = code.toString(16).toUpperCase().padStart(4, '0');
  return expectedAtMessage(name, expected, index, `${quoted} (U+${codePoint})`);
}

export function malformedTextError(
  name: string,
  expected: string,
  index: number,
  actual: string,
): SyntaxError {
  return new SyntaxError(expectedAtMessage(name, expected, index, actual));
}

export function unexpectedCharacterError(
  name: string,
  expected: string,
  text: string,
  index: number,
): SyntaxError {
  return new SyntaxError(unexpectedCharacterMessage(name, expected, text, index));
}
