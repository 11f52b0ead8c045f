// A TypeDoc plugin that shapes the reference, for both the Markdown and the HTML output.

import { Comment, Converter, TypeScript as ts } from 'typedoc';

export function load({ converter }) {
  converter.on(Converter.EVENT_BEGIN, inlineHelperInterfaces);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, removeRepeatedMembers);
  // A negative priority runs after TypeDoc's own listeners have copied comments and sorted groups.
  converter.on(Converter.EVENT_RESOLVE_END, finish, -1000);
}

function finish(context) {
  const { project } = context;
  for (const reflection of Object.values(project.reflections)) {
    removeRepeatedComments(reflection.signatures ?? []);
    if (reflection.comment) mergeThrowsTags(reflection.comment);
  }
  // Members keep their order in the source, but the exports come from many files.
  for (const { children } of project.groups)
    children.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  project.comment = describeHelperTypes(context);
}

/** Returns the declarations of the types in src/ that the package does not export. */
function helperTypes({ programs: [program] }) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const entryPoint = files.find(({ fileName }) => fileName.endsWith('/src/index.ts'));
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(entryPoint));
  return files
    .flatMap((file) => file.statements)
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => !exported.some(({ name }) => name === node.name.text));
}

/** An unexported interface has no page, so its members are shown wherever it is used. */
function inlineHelperInterfaces(context) {
  for (const node of helperTypes(context).filter(ts.isInterfaceDeclaration)) {
    context.inlineType.add(node.name.text);
  }
}

/** FormattedValue has every method of FixedBytes. Its page keeps only what it documents itself. */
function removeRepeatedMembers(context) {
  const page = context.project.getChildByName('FormattedValue');
  const isDocumentedHere = (node) =>
    node.parent.name?.text === page.name &&
    !ts.isComputedPropertyName(node.name) &&
    ts.getJSDocCommentsAndTags(node).length > 0;
  for (const member of [...page.children]) {
    const { declarations } = context.getSymbolFromReflection(member);
    if (!declarations.some(isDocumentedHere)) context.project.removeReflection(member);
  }
}

/** Overloads often share one comment, which is then shown only for the first of them. */
function removeRepeatedComments(signatures) {
  const seen = new Set();
  for (const signature of signatures) {
    const { summary = [], blockTags = [] } = signature.comment ?? {};
    const text = Comment.combineDisplayParts(
      [summary, ...blockTags.map((tag) => tag.content)].flat(),
    );
    if (seen.has(text)) delete signature.comment;
    seen.add(text);
  }
}

/** Shows several `@throws` tags as one list, and not under one heading each. */
function mergeThrowsTags(comment) {
  const tags = comment.getTags('@throws');
  if (tags.length < 2) return;
  tags[0].content = tags.flatMap(({ content }) => [{ kind: 'text', text: '\n- ' }, ...content]);
  comment.blockTags = comment.blockTags.filter((tag) => !tags.slice(1).includes(tag));
}

/** Returns the text for the index page, which explains the helper types that signatures name. */
function describeHelperTypes(context) {
  const named = new Set();
  const serialized = context.converter.application.serializer.projectToObject(context.project, '/');
  JSON.stringify(serialized, (_key, value) => {
    if (value?.type === 'reference' && !value.refersToTypeParameter) named.add(value.name);
    return value;
  });

  const items = helperTypes(context)
    .filter((node) => named.has(node.name.text))
    .map((node) => {
      const comment = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).at(-1)?.comment);
      const summary = (comment ?? '').replace(/\{@link (.+?) ?\}/g, '`$1`').replace(/\s+/g, ' ');
      const definition = ts.isTypeAliasDeclaration(node)
        ? ` = ${node.type.getText().replace(/\s+/g, ' ').replace(/^\| /, '')}`
        : '';
      const parameters = node.typeParameters?.map(({ name }) => name.text).join(', ');
      const name = `${node.name.text}${parameters ? `<${parameters}>` : ''}`;
      return `- \`${name}${definition}\`${summary && `<br>${summary}`}`;
    });
  const text = [
    'Everything that `fixed-bytes` exports. This reference is generated from the comments in the source.',
    '<details><summary>Helper types that appear in signatures but are not exported</summary>',
    items.sort().join('\n'),
    '</details>',
  ].join('\n\n');
  return new Comment([{ kind: 'text', text }]);
}
