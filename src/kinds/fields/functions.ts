// The three functions that a kind with fields adds: `pack`, `unpack` and `range`.

import { wrongTypeError } from '../../checks/errors.js';
import { isObject } from '../../checks/types.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';
import { createValue } from '../formatted-value.js';
import { readKindBytes } from '../kind-input.js';
import { createLayout, toNaturalForm, toStoredForm } from './layout.js';
import { findRange } from './range.js';

type FieldRecord = Record<string, unknown>;

export function createFieldFunctions(kind: RuntimeKind, definitions: unknown): object {
  const { name, length } = kind.definition;
  const layout = createLayout(name, length, definitions);
  const { fields } = layout;

  function pack(record: unknown): FixedBytes {
    if (!isObject(record)) throw wrongTypeError(`a record of ${name}`, 'an object', record);
    const out = new Uint8Array(length);
    for (const field of fields) field.write(out, (record as FieldRecord)[field.name]);
    return createValue(kind, toStoredForm(layout, out));
  }

  function unpack(input: unknown): FieldRecord {
    const bytes = toNaturalForm(layout, readKindBytes(kind, length, input, name));
    const record: FieldRecord = {};
    for (const field of fields) record[field.name] = field.read(bytes);
    return record;
  }

  function range(query: unknown): FixedBytes[] | undefined {
    return findRange(layout, query)?.map((bytes) => createValue(kind, bytes));
  }

  return { pack, unpack, range };
}
