export const MESSAGES = {
  narrowMask:
    'If b is narrower than a, a.and(b.not()) also clears the high bytes of a. Use a.andNot(b).',
  missingLength:
    'The result of {{name}} depends on the width, and {{creator}} without a length uses as few bytes as possible. Pass a length: {{advice}}.',
  useAndNot: 'Replace with {{replacement}}.',
};
