import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformFileSync } from '@babel/core';
import { buildSync } from 'esbuild';
import workerd from 'workerd';
import { launchChromium } from './chromium.mjs';
import { startServer } from './servers.mjs';
import { NODES, ROOT, installPacked, newProject, run, tool } from './support.mjs';

const PASSED = 'passed 1100 + 73 vectors and 172 cases a row';

const { folder } = installPacked();

/** Bundles a module of this folder. The package is left out, or taken from where it is installed. */
function bundle(contents, outfile, options) {
  buildSync({
    stdin: { contents, resolveDir: join(ROOT, 'integration') },
    outfile: join(folder, outfile),
    bundle: true,
    format: 'esm',
    loader: { '.jsonl': 'text' },
    ...options,
  });
}

const suiteWith = (print) =>
  `import { runSuite } from './portable-suite.mjs'; runSuite().then(${print}, (error) => ${print}(error.stack));`;
const withPackage = {
  alias: { 'fixed-bytes': join(folder, 'node_modules/fixed-bytes/dist/esm/index.js') },
};
bundle(suiteWith('console.log'), 'suite.mjs', { external: ['fixed-bytes'] });

for (const [name, command, ...args] of [
  ...Object.entries(NODES).map(([version, node]) => [`Node ${version}`, node]),
  ['Bun', tool('.bin/bun'), '--no-install'],
  ['Deno', tool('.bin/deno'), 'run', '--no-remote'],
]) {
  test(`passes the vectors and the oracle in ${name}`, () => {
    assert.equal(run(command, [...args, 'suite.mjs'], folder), `${PASSED}\n`);
  });
}

for (const [version, node] of Object.entries(NODES)) {
  test(`uses the real Node ${version} for these checks, and for the scripts that npm starts`, () => {
    const expected = new RegExp(`^v${version}\\.`);
    assert.match(run(node, ['--version'], folder), expected);

    const project = newProject();
    writeFileSync(join(project, 'package.json'), '{ "scripts": { "start": "node --version" } }');
    const args = [join(ROOT, 'scripts/with-node.mjs'), version, 'npm', 'start', '--silent'];
    assert.match(run(process.execPath, args, project), expected);
  });
}

test("passes them in Hermes, through React Native's Babel preset", () => {
  bundle(suiteWith('print'), 'native.js', { ...withPackage, format: 'iife' });
  const { code } = transformFileSync(join(folder, 'native.js'), {
    cwd: join(ROOT, 'integration'),
    configFile: false,
    presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]],
  });
  writeFileSync(join(folder, 'hermes.js'), code);
  const hermes = tool(
    `hermes-engine-cli/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermes`,
  );
  assert.equal(run(hermes, ['-w', 'hermes.js'], folder), `${PASSED}\n`);
});

test('passes them in workerd, where collections filled at load get their key later', async (t) => {
  bundle("export { default } from './worker.mjs';", 'worker.js', withPackage);
  const config = (port) => `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2026-01-01"))],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`;
  const { host, port, stop } = await startServer(
    workerd.default,
    (free) => (
      writeFileSync(join(folder, 'worker.capnp'), config(free)),
      ['serve', 'worker.capnp']
    ),
    folder,
  );
  t.after(stop);
  const response = await fetch(`http://${host}:${port}/`);
  assert.deepEqual(await response.json(), { drawsAtLoad: 0, found: 1000, draws: 1, suite: PASSED });
});

const IDS = Array.from({ length: 100_000 }, (_, i) =>
  createHash('sha256').update(`${i}`).digest('hex'),
);

/** Serves a page that loads the suite over the package's own ES modules, with no bundler. */
async function serve() {
  const modules = join(folder, 'node_modules/fixed-bytes/dist/esm');
  const scripts = new Map([
    ['/suite.mjs', join(folder, 'suite.mjs')],
    ...readdirSync(modules, { recursive: true }).map((file) => [`/${file}`, join(modules, file)]),
  ]);
  const page = `<!doctype html><link rel="icon" href="data:,">
    <script type="importmap">{ "imports": { "fixed-bytes": "/index.js" } }</script>
    <script type="module" src="/suite.mjs"></script>`;
  const server = createServer(({ url }, response) => {
    if (url === '/ids') return response.end(IDS.join('\r\n'));
    const script = scripts.get(url);
    response.setHeader('content-type', script ? 'text/javascript' : 'text/html');
    response.end(script ? readFileSync(script) : page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

test('passes the vectors and the oracle in Chromium, and loads a fetch body there', async (t) => {
  const server = await serve();
  t.after(() => server.close());
  const browser = await launchChromium();
  t.after(() => browser.close());

  const page = await browser.newPage();
  const output = [];
  page.on('console', (message) => output.push(message.text()));
  page.on('pageerror', (error) => output.push(String(error)));
  const printed = page.waitForEvent('console', { timeout: 120_000 });
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
  await printed;
  assert.deepEqual(output, [PASSED]);

  const loaded = await page.evaluate(async () => {
    const { FixedBytesIndex } = await import('/index.js');
    return (await FixedBytesIndex.fromLines((await fetch('/ids')).body, 32)).toJSON().join();
  });
  assert.ok(loaded === IDS.toSorted().join());
});
