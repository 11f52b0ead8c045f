// In a file of lint cases, a line that must be reported ends in `// reported: MESSAGE_ID`. Every
// other line must not be reported. If the marker continues with `; suggests: CODE`, the editor must
// offer that code. If it continues with `; no suggestion`, the editor must offer nothing.

import assert from 'node:assert/strict';

const MARKER =
  / \/\/ reported: (?<messageId>\w+)(?<rest>; suggests: (?<code>.+)|; no suggestion)?$/;

export function markersIn(text) {
  return text.split('\n').flatMap((lineText, index) => {
    const { messageId, rest, code } = MARKER.exec(lineText)?.groups ?? {};
    return messageId ? [{ line: index + 1, messageId, checksSuggestion: Boolean(rest), code }] : [];
  });
}

/** Asserts that ESLint's `messages` for a file are the ones that the markers in its `text` ask for. */
export function assertMatchesMarkers(messages, text) {
  const markers = markersIn(text);
  const describe = ({ line, messageId, message }) => `line ${line}: ${messageId ?? message}`;
  assert.equal(messages.map(describe).join('\n'), markers.map(describe).join('\n'));
  markers.forEach(({ checksSuggestion, code }, i) => {
    // A rewrite changes what the code does, so `eslint --fix` must never apply it.
    assert.equal(messages[i].fix, undefined);
    if (checksSuggestion) assert.equal(messages[i].suggestions?.[0].fix.text, code);
  });
}
