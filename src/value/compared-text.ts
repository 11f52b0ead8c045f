// Lets `FixedBytes.compare` and `compareBytes` reject ambiguous text, without bundling the code for
// kinds. The check itself is in `kinds/ambiguous-text.ts`.

import { isObject } from '../checks/types.js';

/** `'value'` is numeric order, which ignores leading zeros. `'bytes'` is the order of `memcmp`. */
export type ComparisonOrder = 'value' | 'bytes';

/**
 * The method with which a value of a kind with a format checks a string that it is compared with.
 * Copies of the package call it on each other's values, so its name and parameters can never change.
 */
export const CHECK_COMPARED_TEXT = Symbol.for('fixed-bytes.checkComparedText');

interface TextChecker {
  [CHECK_COMPARED_TEXT]?: (text: string, name: string, order: ComparisonOrder) => void;
}

/** Throws if `input` is a string that is ambiguous for the kind of `other`. `name` is the name of `input`. */
export function checkComparedText(
  input: unknown,
  name: string,
  other: unknown,
  order: ComparisonOrder,
): void {
  if (typeof input === 'string' && isObject(other))
    (other as TextChecker)[CHECK_COMPARED_TEXT]?.(input, name, order);
}
