// Recognises values from any copy of this package. A program can load two copies, for example two
// versions, and `instanceof` does not work between them.

import { orUndefined } from '../checks/failure.js';
import { isObject } from '../checks/types.js';

/**
 * Every copy of the package sets this property to `true` on its values, and reads the values of
 * other copies by calling `toBytes`. Released versions rely on both, so neither can ever change.
 */
export const BRAND = Symbol.for('fixed-bytes.FixedBytes');

export function isBranded(value: unknown): value is { toBytes(): unknown } {
  return isObject(value) && orUndefined(() => (value as Record<symbol, unknown>)[BRAND]) === true;
}
