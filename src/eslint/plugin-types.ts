// The plugin's public types. They import nothing, so they fit ESLint 9, ESLint 10 and
// typescript-eslint without making any of them a dependency.

export interface Rule {
  /** Only ESLint calls this method, so only as much is declared as ESLint's types need. */
  create(context: unknown): { BinaryExpression(node: unknown): void };
}

export interface Config {
  name: string;
  files: string[];
  plugins: Record<string, object>;
  rules: { 'fixed-bytes/no-reference-equality': 'error' };
}

export interface Plugin {
  meta: { name: string; version: string };
  rules: { 'no-reference-equality': Rule };
  configs: { recommended: Config };
}
