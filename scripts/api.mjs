// Writes docs/api.md and api-listing.txt from the source. With --check, fails if they are stale.

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(['src/index.ts'], options);
const checker = program.getTypeChecker();

const declarationsOf = (symbol) =>
  (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations;

const nameOf = (node) => node.name?.getText() ?? 'constructor';

const isPublic = (member) =>
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) &&
  !nameOf(member).startsWith('#') &&
  !ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal');

/** A declaration on one line, without its body, value, members or comments. */
function signature(node) {
  const end = node.members ? node.members.pos - 1 : (node.body?.pos ?? node.initializer?.pos - 1);
  const text = node.getSourceFile().text.slice(node.getStart(), end || node.end);
  const line = text
    .replace(/^export |\/\*\*[^]*?\*\/|;$/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( | ?,? \)/g, (bracket) => bracket.replace(/[ ,]/g, ''))
    .replace('= | ', '= ');
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${line.trim()}`;
}

/** One name: its comment, and its overloads without the implementation behind them. */
function entry(nodes) {
  const [first] = nodes;
  const comment = ts.getJSDocCommentsAndTags(first).filter(ts.isJSDoc).at(-1);
  const example = comment?.tags?.find((tag) => tag.tagName.text === 'example');
  const members = new Map();
  for (const member of first.members?.filter(isPublic) ?? []) {
    const name = nameOf(member);
    members.set(name, [...(members.get(name) ?? []), member]);
  }
  return {
    name: nameOf(first),
    // A line comment between members, such as `// Create`, opens a section.
    section: /^\s*\/\/ (.+)\n\n/.exec(first.getFullText())?.[1],
    signatures: (nodes.length > 1 ? nodes.slice(0, -1) : nodes).map(signature),
    text: ts.getTextOfJSDocComment(comment?.comment),
    example: ts.getTextOfJSDocComment(example?.comment),
    members: [...members.values()].map(entry),
  };
}

/** The exports, then every other type of ours that their signatures mention. */
function publicDeclarations() {
  const index = checker.getSymbolAtLocation(program.getSourceFile('src/index.ts'));
  const exported = checker.getExportsOfModule(index).map(declarationsOf);
  const all = new Set(exported);
  const visit = (node) => {
    if (
      ts.isBlock(node) ||
      ((ts.isClassElement(node) || ts.isTypeElement(node)) && !isPublic(node))
    ) {
      return;
    }
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const nodes = declarationsOf(checker.getSymbolAtLocation(node.typeName ?? node.expression));
      const [target] = nodes;
      const isOurs = !target.getSourceFile().isDeclarationFile;
      if (isOurs && !ts.isTypeParameterDeclaration(target)) all.add(nodes);
    }
    ts.forEachChild(node, (child) => (child === node.initializer ? undefined : visit(child)));
  };
  for (const nodes of all) nodes.forEach(visit);
  return [...all].map((nodes) => ({ ...entry(nodes), exported: exported.includes(nodes) }));
}

function listing(entries) {
  const lines = entries.flatMap(({ signatures, members, exported }) => [
    ...signatures.map((line) => `${exported ? 'export ' : ''}${line}`),
    ...members.flatMap((member) => member.signatures.map((line) => `  ${line}`)),
  ]);
  return `${lines.join('\n')}\n`;
}

function describe({ name, signatures, text, example }, heading) {
  if (!text) throw new Error(`${name} is public and has no comment`);
  const shown = signatures.map((line) => `\`${line.replace(/this: void,? ?|^readonly /, '')}\``);
  const parts = [`${heading} \`${name}\``, shown.join('\\\n'), text];
  return example ? [...parts, `\`\`\`ts\n${example}\n\`\`\``] : parts;
}

async function reference(entries) {
  const anchors = entries
    .filter(({ exported }) => exported)
    .map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`);
  const parts = [
    '# API',
    '<!-- Generated from the comments in src/ by `npm run api`. -->',
    `The exports: ${anchors.join(', ')}. The types after them only appear in signatures.`,
    ...entries.flatMap((top) => {
      const heading = top.members.some(({ section }) => section) ? '####' : '###';
      // One with no comment only narrows the type of a member that it inherits.
      const own = top.members.filter(
        ({ text }) => text || !/ extends \w+</.test(top.signatures[0]),
      );
      const members = own.flatMap((member) => [
        ...(member.section ? [`### ${member.section}`] : []),
        ...describe(member, heading),
      ]);
      return [...describe(top, '##'), ...members];
    }),
  ];
  const style = await resolveConfig('docs/api.md');
  return format(parts.join('\n\n'), { ...style, parser: 'markdown' });
}

const entries = publicDeclarations();
const files = { 'api-listing.txt': listing(entries), 'docs/api.md': await reference(entries) };
for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date: run "npm run api", and review the change.`);
    process.exitCode = 1;
  }
}
