// Builds the HTML site, serves it on 127.0.0.1, and uses it in Chromium.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, test } from 'node:test';
import { headingsIn, readPage } from '../tests/support/markdown.cjs';
import { launchChromium } from './chromium.mjs';
import { ROOT, npm } from './support.mjs';

const SITE = join(ROOT, 'site');
const CONTENT_TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

npm(['run', 'docs'], ROOT);
const files = readdirSync(SITE, { recursive: true }).map((file) => file.replaceAll('\\', '/'));

const server = createServer(({ url }, response) => {
  const file = url.slice(1).split('?')[0];
  if (!files.includes(file)) return response.writeHead(404).end();
  response.setHeader('content-type', CONTENT_TYPES[extname(file)] ?? 'text/plain');
  response.end(readFileSync(join(SITE, file)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await launchChromium();
const page = await browser.newPage();
after(() => browser.close().then(() => server.close()));

const open = (file) => page.goto(`${origin}/${file}`);
const textOf = (selector) => page.locator(selector).allTextContents();

test('search finds wrappingAdd, and leads to its description', async () => {
  await open('index.html');
  await page.click('#tsd-search-trigger');
  await page.waitForFunction('window.searchData');
  await page.locator('#tsd-search-input').pressSequentially('wrappingAdd');
  await page.locator('#tsd-search-results a', { hasText: 'FixedBytes.wrappingAdd' }).click();
  await page.waitForURL(`${origin}/classes/FixedBytes.html#wrappingadd`);
  assert.match((await textOf('section:has(> #wrappingadd)')).join(), /Example/);
});

test('the navigation lists every guide by its title', async () => {
  const guides = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
  const titles = ['CHANGELOG.md', ...guides.map((file) => `docs/${file}`)].map((file) =>
    headingsIn(readPage(file)).at(0),
  );
  await open('index.html');
  await page.waitForSelector('#tsd-nav-container a', { state: 'attached' });
  const listed = await textOf('#tsd-nav-container a > span');
  assert.deepEqual(
    titles.filter((title) => !listed.includes(title)),
    [],
  );
});

test('FormattedValue does not repeat the methods of FixedBytes', async () => {
  await open('interfaces/FormattedValue.html');
  assert.match((await textOf('h1')).join(), /FormattedValue/);
  assert.equal(await page.locator('#wrappingadd, #tohex').count(), 0);
});

test('a helper type has no page, but its members are described where it is used', async () => {
  assert.deepEqual(
    files.filter((file) => /Signedness|EndianFunctions|LineOptions/.test(file)),
    [],
  );
  for (const [file, member] of [
    ['variables/bigEndian.html', 'trySum'],
    ['variables/littleEndian.html', 'trySum'],
    ['variables/byteArray.html', 'addressBit'],
    ['classes/FixedBytes.html', 'signed'],
    ['classes/FixedBytesIndex.html', 'skip'],
  ]) {
    await open(file);
    const described = page.locator(`li:has(> h5:has-text("${member}")) .tsd-comment`);
    assert.ok((await described.count()) > 0, `${file} does not describe ${member}`);
  }
});

test('every link within the site leads to a page, and to an anchor on that page', async () => {
  const [anchors, links] = [new Set(), new Map()];
  for (const file of files.filter((name) => name.endsWith('.html'))) {
    await open(file);
    const ids = await page.$$eval('[id]', (elements) => elements.map(({ id }) => id));
    for (const id of ids) anchors.add(`/${file}#${id}`);
    const hrefs = await page.$$eval('a[href]', (elements) => elements.map(({ href }) => href));
    for (const href of hrefs.filter((href) => href.startsWith(origin))) links.set(href, file);
  }
  const broken = [...links].filter(([href]) => {
    const { pathname, hash } = new URL(href);
    const path = decodeURIComponent(pathname);
    return hash ? !anchors.has(path + decodeURIComponent(hash)) : !existsSync(join(SITE, path));
  });
  assert.deepEqual(broken, []);
  assert.ok(links.size > files.length);
});
