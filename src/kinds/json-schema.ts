// Describes a kind's JSON, following version 1 of the Standard JSON Schema specification.

import { readOption } from '../checks/arguments.js';
import { unknownChoiceError } from '../checks/errors.js';
import { strictLowerHex } from '../text/formats/hex.js';
import { type Format, getStrictFormat } from '../text/formats/registry.js';
import { strictUuid } from '../text/formats/uuid.js';
import { maxTextLength } from './kind-text.js';
import type { Kind } from './types.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'draft-04', 'openapi-3.0'];

/** The schema keywords that restrict the input string and the output string. */
type Constraints = [input: object, output: object];

const matching = (pattern: string): object => ({ pattern: `^${pattern}$` });

function constraintsFor(length: number, format: unknown): Constraints {
  if (typeof format === 'string') {
    const { inputPattern, outputPattern } = getStrictFormat(format as Format, length);
    return [matching(inputPattern), matching(outputPattern)];
  }
  if (format !== undefined) {
    // All that we know about a codec's text is its maximum length.
    const constraint = { maxLength: maxTextLength(length) };
    return [constraint, constraint];
  }
  const hex = strictLowerHex(length);
  const hexInput = `(?:0x)?${hex.inputPattern}`;
  const input = length === 16 ? `(?:${hexInput}|${strictUuid().inputPattern})` : hexInput;
  return [matching(input), matching(hex.outputPattern)];
}

export function createJsonSchemas(
  title: string,
  length: number,
  format: unknown,
): Kind['~standard']['jsonSchema'] {
  const [input, output] = constraintsFor(length, format).map((constraint) => (options: unknown) => {
    const target = readOption(options, 'target');
    if (!TARGETS.includes(target as string)) throw unknownChoiceError('target', TARGETS, target);
    return { title, type: 'string', ...constraint };
  });
  return Object.freeze({ input, output });
}
