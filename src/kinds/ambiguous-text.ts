// Detects a string that would be silently misread as hex.
//
// Sets, maps, `compare`, `compareBytes`, the bounds and `splitRange` read every string as hex, and
// released programs rely on that. (`sorted` does too, and does not use this check.)
//
// But a kind's own text can also be valid hex with a different meaning: '912345678901234567' is
// both a decimal id and nine bytes of hex. When such a string meets values of that kind, the caller
// almost certainly meant the id, so reading it as hex is an error.

import { orUndefined } from '../checks/failure.js';
import { compareValues } from '../endian/order.js';
import { compareBytes } from '../kernels/compare.js';
import { skipHexDigits } from '../text/hex/digits.js';
import { tryReadHex } from '../text/hex/readers.js';
import type { ComparisonOrder } from '../value/compared-text.js';
import type { RuntimeKind } from '../value/runtime-kind.js';

/**
 * Throws a `TypeError` if `kind` accepts `text`, and reading `text` as hex would fail or would give a
 * different id. `order` says how the caller compares ids: in `'value'` order, leading zeros do not
 * make two ids different.
 */
export function checkUnambiguous(
  kind: RuntimeKind | undefined,
  text: string,
  name: string,
  order: ComparisonOrder,
): void {
  if (kind === undefined || kind.readsTextAsHex) return;
  const { name: kindName, length } = kind.definition;
  // Whatever else it could mean, the result of `toHex()` must keep working as a key.
  if (text.length === length * 2 && skipHexDigits(text, 0, text.length) === text.length) return;

  const asKind = orUndefined(() => kind.tryReadStrict(text, name));
  if (asKind === undefined) return;
  const asHex = orUndefined(() =>
    tryReadHex(text, name, order === 'value' ? 'allowAfter0x' : 'reject'),
  );
  const compare = order === 'value' ? compareValues : compareBytes;
  if (asHex !== undefined && compare(asKind, asHex) === 0) return;
  throw new TypeError(
    `${name} must be a value, bytes or hex, got a string in the text format of ${kindName}; strings are read as hex here, so pass ${kindName}.from(text)`,
  );
}
