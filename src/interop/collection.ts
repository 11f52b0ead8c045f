interface Key {
  toHex(): string;
}

type Item = string | [string, unknown];

const hexOf = (item: Item): string => (typeof item === 'string' ? item : item[0]);

/** Hex, whatever the key's kind: in two formats, one text can stand for different bytes. */
const inHex = (item: Key | [Key, unknown]): Item =>
  Array.isArray(item) ? [item[0].toHex(), item[1]] : item.toHex();

/**
 * With its keys private, a collection looks empty. It gets two own properties: a symbol, on which
 * `structuredClone` throws, and its contents in key order, for deep-equality tools to compare. All
 * share one getter, since a new one each time would give each collection a slow shape of its own.
 */
export const COLLECTION_PROPERTIES: PropertyDescriptorMap = {
  notCloneable: {
    value: Symbol.for('a FixedBytes collection: send toJSON() instead'),
    enumerable: true,
  },
  contents: {
    enumerable: true,
    get(this: Iterable<Key | [Key, unknown]>): Item[] {
      return Array.from(this, inHex).sort((a, b) => (hexOf(a) < hexOf(b) ? -1 : 1));
    },
  },
};

/** So many literals are joined at a time. Until then, each takes several times its length. */
const LITERALS_PER_PART = 4096;

export function sqlList(ids: Iterable<{ toSqlString(): string }>): string {
  const parts: string[] = [];
  const literals: string[] = [];
  for (const id of ids) {
    if (literals.length === LITERALS_PER_PART) parts.push(literals.splice(0).join(', '));
    literals.push(id.toSqlString());
  }
  return [...parts, ...literals].join(', ');
}
