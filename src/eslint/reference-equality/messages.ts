export const MESSAGES = {
  comparison: '{{name}} compares FixedBytes values by reference, not by content. Use {{advice}}.',
  switch:
    'switch compares FixedBytes values by reference, not by content. Use if statements with a.equals(b).',
  search:
    '{{name}} compares FixedBytes values by reference, not by content. Use {{method}}((item) => item.equals(id)).',
  lastIndexOf:
    'lastIndexOf compares FixedBytes values by reference, not by content. Use findLastIndex((item) => item.equals(id)), or findIndex for the first match.',
  sort: '{{name}}() with no comparator sorts FixedBytes values by their text. Use {{name}}(FixedBytes.compare).',
  set: 'A native Set compares FixedBytes values by reference, not by content. Use a FixedBytesSet, or store String(id).',
  map: 'A native Map compares FixedBytes keys by reference, not by content. Use a FixedBytesMap, or use String(id) as the key.',
  lodash:
    "lodash's {{name}} compares FixedBytes values by reference, not by content. Use {{advice}}, or a FixedBytesSet.",
  lruCache:
    'An LRUCache compares FixedBytes keys by reference, not by content. Use String(id) as the key.',
  dataLoader:
    'A DataLoader compares FixedBytes keys by reference, not by content. Pass the option cacheKeyFn: String.',
  assertion:
    '{{name}} compares FixedBytes values by reference, so it also passes for equal values. Use {{advice}}.',
  useEquals: 'Replace with {{replacement}}.',
};

export type MessageId = keyof typeof MESSAGES;

/** A message to report, and the text for its placeholders. */
export interface Problem {
  readonly messageId: MessageId;
  readonly data?: Record<string, string>;
}
