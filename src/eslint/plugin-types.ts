// The plugin's public types. They import nothing, so they fit ESLint 9, ESLint 10 and
// typescript-eslint without making any of them a dependency.

export interface Rule<Listeners = { BinaryExpression(node: unknown): void }> {
  /** Only ESLint calls this method, so only as much is declared as ESLint's types need. */
  create(context: unknown): Listeners;
}

type CallRule = Rule<{ CallExpression(node: unknown): void }>;

export interface Config<RuleName extends string = 'no-reference-equality'> {
  name: string;
  files: string[];
  plugins: Record<string, object>;
  rules: Record<`fixed-bytes/${RuleName}`, 'error'>;
}

export interface Plugin {
  meta: { name: string; namespace?: string; version: string };
  rules: {
    'no-reference-equality': Rule;
    'no-unused-result': CallRule;
    'no-implicit-width': CallRule;
  };
  configs: { recommended: Config; strict: Config<keyof Plugin['rules']> };
}
