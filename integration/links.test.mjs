// No Markdown file has a broken relative link, in the repository or in the installed package.

import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findBrokenLinks } from './links.mjs';
import { ROOT, installPacked, newProject, run } from './support.mjs';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll('\\', '/'));

test('the repository has no broken link', () => {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT)
    .split('\0')
    .filter((file) => file && existsSync(join(ROOT, file)));
  assert.ok(files.includes('docs/api/README.md'));
  assert.deepEqual(findBrokenLinks(ROOT, files), []);
});

test('the installed package has no broken link', () => {
  const installed = join(installPacked().folder, 'node_modules/fixed-bytes');
  const files = filesIn(installed);
  assert.ok(files.includes('docs/api/README.md'));
  assert.deepEqual(findBrokenLinks(installed, files), []);
});

test('the check finds each kind of broken link, and accepts the working ones', () => {
  const folder = newProject();
  mkdirSync(join(folder, 'docs'));
  const guide = ['# `from` and [to](../README.md#top)', '## Twice', '## Twice', '<a id="raw"></a>'];
  writeFileSync(join(folder, 'docs/guide.md'), [...guide, '```\n# Code\n```'].join('\n\n'));

  const working = [
    ...['#top', 'docs', 'docs/', 'package.json', 'https://example.com/none.md'],
    ...['from-and-to', 'twice-1', 'raw'].map((anchor) => `docs/guide.md#${anchor}`),
  ];
  const broken = [
    ...['#none', 'none.md', 'doc', 'docs/Guide.md', '../README.md', '/docs/guide.md'],
    ...['twice-2', 'code'].map((anchor) => `docs/guide.md#${anchor}`),
  ];
  const readme = [
    '# Top',
    ...[...working, ...broken].map((link) => `[text](${link})`),
    '`[code](ignored.md)`',
    '| Page |\n| --- |\n| [text](table.md) |',
    '![text](image.png) [text][label] <a href="html.md">text</a>',
    '[label]: label.md',
  ];
  writeFileSync(join(folder, 'README.md'), readme.join('\n\n'));

  assert.deepEqual(
    findBrokenLinks(folder, filesIn(folder)),
    [...broken, 'table.md', 'image.png', 'label.md', 'html.md'].map((link) => `README.md: ${link}`),
  );
});
