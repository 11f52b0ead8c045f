// A TypeDoc plugin that fits the repository's Markdown pages into the HTML site.

import { join } from 'node:path';
import { Comment, Converter, ReflectionKind, normalizePath } from 'typedoc';
import { ROOT } from '../support.mjs';

/** The folders of docs/api/, by the kind of export whose pages they hold. */
const MARKDOWN_FOLDERS = {
  [ReflectionKind.Class]: 'classes',
  [ReflectionKind.Function]: 'functions',
  [ReflectionKind.Interface]: 'interfaces',
  [ReflectionKind.TypeAlias]: 'type-aliases',
  [ReflectionKind.Variable]: 'variables',
};

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.documents.forEach(nameAfterHeading);
    redirectReferenceLinks(project);
  });
}

/** TypeDoc names a guide after its file. Its first heading reads better in the navigation. */
function nameAfterHeading(guide) {
  const heading = /^# (.+)/m.exec(Comment.combineDisplayParts(guide.content))?.[1];
  if (heading) guide.name = heading.replaceAll('`', '');
}

/** Makes a guide's links into docs/api/ lead to the site's own pages. */
function redirectReferenceLinks(project) {
  const redirect = (file, page) =>
    project.files.registerReflectionPath(normalizePath(join(ROOT, 'docs/api', file)), page);
  redirect('README.md', project);
  for (const page of project.children)
    redirect(`${MARKDOWN_FOLDERS[page.kind]}/${page.name}.md`, page);
}
