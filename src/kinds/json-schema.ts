// How a kind describes its JSON, by version 1 of Standard JSON Schema.

import { readOption } from '../checks/arguments.js';
import { unknownChoiceError } from '../checks/errors.js';
import type { Format } from '../text/formats/registry.js';
import { maxTextLength } from './kind-text.js';
import { patternsOf } from './patterns.js';

/** Each function gives a new JSON Schema, for `draft-2020-12`, `draft-07`, `draft-04` or `openapi-3.0`. */
export interface JsonSchemas {
  /**
   * The text that a client should send: that of the kind's format. With no format, hex with an
   * optional `0x`, or for 16 bytes a UUID.
   */
  readonly input: (options: { readonly target: string }) => Record<string, unknown>;
  /** The text that `toJSON` writes. */
  readonly output: (options: { readonly target: string }) => Record<string, unknown>;
}

const TARGETS = ['draft-2020-12', 'draft-07', 'draft-04', 'openapi-3.0'];

/** What the input and the output must be, beyond a string. */
function constraints(length: number, format: unknown): [input: object, output: object] {
  // Of a codec's text, only the length is known.
  if (typeof format === 'object')
    return [{ maxLength: maxTextLength(length) }, { maxLength: maxTextLength(length) }];
  const { read, written } = patternsOf((format ?? 'hex') as Format, length);
  const hex = `(?:0x)?${read}`;
  const withoutFormat = length === 16 ? `(?:${hex}|${patternsOf('uuid', length).read})` : hex;
  return [
    { pattern: `^${format === undefined ? withoutFormat : read}$` },
    { pattern: `^${written}$` },
  ];
}

export function jsonSchemas(title: string, length: number, format: unknown): JsonSchemas {
  const [input, output] = constraints(length, format).map((constraint) => (options: unknown) => {
    const target = readOption(options, 'target');
    if (!TARGETS.includes(target as string)) throw unknownChoiceError('target', TARGETS, target);
    return { title, type: 'string', ...constraint };
  });
  return Object.freeze({ input, output });
}
