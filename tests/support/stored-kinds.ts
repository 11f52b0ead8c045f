// Turns the descriptions of kinds in the fixtures of stored data into kinds. The generator and the
// test both use this file, each with the `defineKind` of a different release.
//
// A description is `{ name, width, format?, fields? }`. Its `fields` are those of `defineKind`, with
// a description in place of each kind. The format `'codec'` stands for `CODEC`.

const CODEC = {
  encode: (bytes) => `id_${Buffer.from(bytes).reverse().toString('hex')}`,
  decode: (text) => Buffer.from(text.slice('id_'.length), 'hex').reverse(),
};

export const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value, name)]));

/** Returns any form of a field as `{ bits, kind?, signed?, descending? }`. */
export function expandField(field) {
  if (typeof field === 'number') return { bits: field };
  if ('width' in field) return expandField({ kind: field });
  return 'kind' in field ? { ...field, bits: field.kind.width * 8 } : field;
}

export function defineStoredKind(defineKind, { name, width, format, fields }) {
  function defineField(field) {
    if (field.width !== undefined) return defineStoredKind(defineKind, field);
    return field.kind ? { ...field, kind: defineField(field.kind) } : field;
  }
  if (format === undefined && fields === undefined) return defineKind(name, width);
  return defineKind(name, width, {
    ...(format !== undefined && { format: format === 'codec' ? CODEC : format }),
    ...(fields !== undefined && { fields: mapValues(fields, defineField) }),
  });
}

/** Converts a stored record, which has integers as decimal text and ids as hex, for `pack`. */
export const toPackable = (fields, record) =>
  mapValues(record, (text, name) => {
    const { kind, bits } = expandField(fields[name]);
    if (kind) return Buffer.from(text, 'hex');
    return bits <= 53 ? Number(text) : BigInt(text);
  });
