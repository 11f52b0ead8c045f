// A field that holds a value of a kind. It never converts to `bigint`, so it may have any width.

import { FixedBytes, wrapBytes } from '../../fixed-bytes.js';
import { getField, xorField } from '../../kernels/bits.js';
import { createValue } from '../formatted-value.js';
import { readKindBytes } from '../kind-input.js';
import type { Kind } from '../types.js';
import { rejectDate } from './dates.js';
import type { FieldCodec, FieldPosition, NestedKind } from './field.js';
import { hasFields, runtimeKindOf } from './kind-objects.js';
import type { KindWithFields } from './types.js';

export function createKindCodec({ label, offset, bits }: FieldPosition, content: Kind): FieldCodec {
  const kind = runtimeKindOf(content);
  const length = bits / 8;

  function readInput(input: unknown, name: string): Uint8Array {
    try {
      return readKindBytes(kind, length, input, name);
    } catch (error) {
      rejectDate(input, name, `a value of ${content.name}`);
      throw error;
    }
  }

  return {
    write(out, input) {
      xorField(out, offset, readInput(input, label));
    },
    read: (bytes) => createValue(kind, getField(bytes, offset, bits)),
    extremesWithin(bounds) {
      // These are plain values, so that stepping past either end of the width is not an error.
      let low: FixedBytes = FixedBytes.zero(length);
      let high: FixedBytes = FixedBytes.filled(length, 0xff);
      let isEmpty = false;
      for (const [name, input] of bounds) {
        const bound = wrapBytes(readInput(input, `${label}.${name}`));
        const included = bound.checkedAdd(name === 'gt' ? 1 : name === 'lt' ? -1 : 0);
        if (included === undefined) isEmpty = true;
        else if (name.startsWith('gt')) low = included.gt(low) ? included : low;
        else high = included.lt(high) ? included : high;
      }
      return isEmpty || low.gt(high) ? undefined : [low, high];
    },
    nested: hasFields(content) ? createNestedKind(content) : undefined,
  };
}

function createNestedKind({ range, unpack, zero }: KindWithFields): NestedKind {
  // The names are found on first use, so that defining a kind takes no time for each inner field.
  let names: string[] | undefined;
  return { range, fieldNames: () => (names ??= Object.keys(unpack(zero()))) };
}
