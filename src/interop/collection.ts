type Item = string | [string, unknown];

const hexOf = (item: Item): string => (typeof item === 'string' ? item : item[0]);

/**
 * With its keys private, a collection looks empty. It gets two own properties: a symbol, on which
 * `structuredClone` throws, and its contents in key order, for deep-equality tools to compare. All
 * share one getter, since a new one each time would give each collection a slow shape of its own.
 */
export const OWN_PROPERTIES: PropertyDescriptorMap = {
  notCloneable: {
    value: Symbol.for('a FixedBytes collection: send toJSON() instead'),
    enumerable: true,
  },
  contents: {
    enumerable: true,
    get(this: { toJSON(): Item[] }): Item[] {
      return this.toJSON().sort((a, b) => (hexOf(a) < hexOf(b) ? -1 : 1));
    },
  },
};
