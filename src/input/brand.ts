import { orUndefined } from '../checks/failure.js';
import { isObject } from '../checks/types.js';

/**
 * Every copy of this package marks its values with this property, and reads another copy's through
 * `toBytes`. Neither can ever change.
 */
export const BRAND = Symbol.for('fixed-bytes.FixedBytes');

export function isBranded(value: unknown): value is { toBytes(): unknown } {
  return isObject(value) && orUndefined(() => (value as Record<symbol, unknown>)[BRAND]) === true;
}
