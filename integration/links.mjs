// Checks the relative links in Markdown files, with GitHub's rules for the anchors of headings.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { headingsIn, parseMarkdown } from '../tests/support/markdown.cjs';

const HAS_SCHEME_OR_HOST = /^([a-z][a-z\d+.-]*:|\/\/)/i;

const attributesIn = (html, names) =>
  Array.from(html.matchAll(new RegExp(`\\s(?:${names})=["']([^"']*)`, 'g')), ([, value]) => value);

/** Returns the links in a page, and the anchors that other links can lead to. */
function parsePage(text) {
  const tokens = parseMarkdown(text).flatMap((block) => block.children ?? [block]);
  const html = tokens
    .filter(({ type }) => type.startsWith('html_'))
    .map(({ content }) => content)
    .join('');

  const slugger = new GithubSlugger();
  const headings = headingsIn(text).map((heading) => slugger.slug(heading));

  return {
    links: [
      ...tokens.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
      ...attributesIn(html, 'href|src'),
    ],
    anchors: [...headings, ...attributesIn(html, 'id|name')],
  };
}

/**
 * Returns `file: link` for each link that leads nowhere. `files` are paths from `root`, with forward
 * slashes. A link may lead only to one of these files, or to a folder that contains one.
 */
export function findBrokenLinks(root, files) {
  const pages = new Map(
    files
      .filter((file) => file.endsWith('.md'))
      .map((file) => [file, parsePage(readFileSync(join(root, file), 'utf8'))]),
  );

  function isBroken(from, link) {
    if (HAS_SCHEME_OR_HOST.test(link)) return false;
    // A path from the root works on GitHub, but not in the installed package.
    if (link.startsWith('/')) return true;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? posix.join(posix.dirname(from), path).replace(/\/$/, '') : from;
    if (files.includes(target)) {
      return Boolean(anchor) && pages.has(target) && !pages.get(target).anchors.includes(anchor);
    }
    return target !== '.' && !files.some((file) => file.startsWith(`${target}/`));
  }

  return [...pages].flatMap(([file, { links }]) =>
    links.filter((link) => isBroken(file, link)).map((link) => `${file}: ${link}`),
  );
}
