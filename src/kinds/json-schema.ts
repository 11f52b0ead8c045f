// How a kind describes its JSON, by version 1 of Standard JSON Schema.

import { option, unknownChoice } from '../checks.js';

/** Each function gives a new JSON Schema, for `draft-2020-12`, `draft-07`, `draft-04` or `openapi-3.0`. */
export interface JsonSchemas {
  /** The text that a client should send: hex with an optional `0x`, or for 16 bytes a UUID. */
  readonly input: (options: { readonly target: string }) => Record<string, unknown>;
  /** The text that `toJSON` writes. */
  readonly output: (options: { readonly target: string }) => Record<string, unknown>;
}

const TARGETS = ['draft-2020-12', 'draft-07', 'draft-04', 'openapi-3.0'];

export function jsonSchemas(title: string, length: number): JsonSchemas {
  const schema = (pattern: string) => (options: unknown) => {
    const target = option(options, 'target');
    if (!TARGETS.includes(target as string)) throw unknownChoice('target', TARGETS, target);
    return { title, type: 'string', pattern: `^${pattern}$` };
  };
  const digits = (count: number): string => `[0-9a-fA-F]{${count}}`;
  const hex = `(?:0x)?${digits(length * 2)}`;
  return Object.freeze({
    input: schema(length === 16 ? `(?:${hex}|${[8, 4, 4, 4, 12].map(digits).join('-')})` : hex),
    output: schema(`[0-9a-f]{${length * 2}}`),
  });
}
