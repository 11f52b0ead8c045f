import type { TSESLint } from '@typescript-eslint/utils';

export const MESSAGES = {
  narrowMask: 'If b is narrower than a, {{code}} also clears the high bytes of a. Use a.andNot(b).',
  missingLength:
    'The result of {{name}} depends on the width, and {{creator}} without a length uses as few bytes as possible. Pass a length: {{advice}}.',
  shiftedInput:
    'shl drops the bits that do not fit, and {{creator}} without a length is only as wide as its input. Pass a length: {{advice}}. To pack several fields, use a kind with fields.',
  concatenatedNumber:
    '{{creator}} without a length uses as few bytes as possible, so the result of concat has no fixed layout, and 256 sorts before 255. Pass a length: {{advice}}. To build a key, use a kind with fields.',
  widenedRemainder:
    'The result of {{name}} grows if it needs more bytes, and mod keeps that width. Choose the width: a.{{name}}(b).mod(n).resize(length).',
  useAndNot: 'Replace with {{replacement}}.',
};

export type MessageId = keyof typeof MESSAGES;

export type Report = TSESLint.ReportDescriptor<MessageId>;
