export function expectedAtMessage(
  name: string,
  expected: string,
  index: number,
  got: string,
): string {
  return `${name}: expected ${expected} at index ${index}, got ${got}`;
}

/** The message for the character at `index`. */
export function unexpectedCharacterMessage(
  name: string,
  expected: string,
  text: string,
  index: number,
): string {
  const code = text.codePointAt(index);
  const got =
    code === undefined
      ? 'the end of the text'
      : `${JSON.stringify(String.fromCodePoint(code))} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  return expectedAtMessage(name, expected, index, got);
}

export function malformedTextError(
  name: string,
  expected: string,
  index: number,
  got: string,
): SyntaxError {
  return new SyntaxError(expectedAtMessage(name, expected, index, got));
}

export function unexpectedCharacterError(
  name: string,
  expected: string,
  text: string,
  index: number,
): SyntaxError {
  return new SyntaxError(unexpectedCharacterMessage(name, expected, text, index));
}
