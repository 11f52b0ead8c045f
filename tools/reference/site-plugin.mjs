// A TypeDoc plugin that fits the repository's Markdown pages into the HTML site.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Comment, Converter, ReflectionKind, normalizePath } from 'typedoc';
import { ROOT } from './root.mjs';

/** The folders of docs/api/, by the kind of export whose pages they hold. */
const MARKDOWN_FOLDERS = {
  [ReflectionKind.Class]: 'classes',
  [ReflectionKind.Function]: 'functions',
  [ReflectionKind.Interface]: 'interfaces',
  [ReflectionKind.TypeAlias]: 'type-aliases',
  [ReflectionKind.Variable]: 'variables',
};

const inReference = (file) => normalizePath(join(ROOT, 'docs/api', file));

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.documents.forEach(nameAfterHeading);
    redirectReferenceLinks(project);
    linkToIndex(project.readme, project, 'modules.html');
    unlinkFolders(project.readme, project);
    for (const { content } of project.documents) {
      linkToIndex(content, project, '../modules.html');
      unlinkFolders(content, project);
    }
  });
}

/** TypeDoc names a guide after its file. Its first heading reads better in the navigation. */
function nameAfterHeading(guide) {
  const heading = /^# (.+)/m.exec(Comment.combineDisplayParts(guide.content))?.[1];
  if (heading) guide.name = heading.replaceAll('`', '');
}

/** Makes a guide's links into docs/api/ lead to the site's own pages. */
function redirectReferenceLinks(project) {
  const redirect = (file, page) => project.files.registerReflectionPath(inReference(file), page);
  redirect('README.md', project);
  for (const page of project.children)
    redirect(`${MARKDOWN_FOLDERS[page.kind]}/${page.name}.md`, page);
}

/** TypeDoc would link docs/api/README.md to the home page, and not to the list of exports. */
function linkToIndex(parts, project, url) {
  for (const [index, { kind, target, targetAnchor }] of parts.entries()) {
    if (kind !== 'relative-link' || project.files.resolvePath(target) !== inReference('README.md'))
      continue;
    parts[index] = { kind: 'text', text: targetAnchor ? `${url}#${targetAnchor}` : url };
  }
}

/** The site has no page for a folder of the repository, so a link to one becomes plain text. */
function unlinkFolders(parts, project) {
  for (const [index, { kind, target }] of parts.entries()) {
    const path = kind === 'relative-link' && project.files.resolvePath(target);
    if (!path || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) continue;
    // Otherwise TypeDoc would try to copy the folder, and warn.
    project.files.registerReflectionPath(path, project);
    // The part is the target in `[label](target)`, and the label may span several earlier parts.
    const start = parts.findLast(
      (part, i) => i < index && part.kind === 'text' && part.text.includes('['),
    );
    start.text = start.text.replace(/\[(?=[^[]*$)/, '');
    parts[index - 1].text = parts[index - 1].text.replace(/\]\($/, '');
    parts[index] = { kind: 'text', text: '' };
    parts[index + 1].text = parts[index + 1].text.replace(/^\)/, '');
  }
}
