// Servers of our own on 127.0.0.1, each with its data in a temporary folder.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ENV, newProject, run } from './support.mjs';

const host = '127.0.0.1';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, host), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function isListening(port) {
  const socket = connect(port, host);
  const listening = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return listening;
}

/** Runs a command that listens on the port that `argsFor` is given, and waits until it does. */
export async function startServer(command, argsFor, cwd) {
  const port = await freePort();
  const child = spawn(command, argsFor(port), { cwd, env: ENV });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  process.on('exit', () => child.kill());
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const stop = () => (child.kill(), closed);
  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    if (await isListening(port)) return { host, port, stop };
    await setTimeout(100);
  }
  await stop();
  throw new Error(`${command} did not start:\n${output}`);
}

/** Debian keeps the server's commands off the path, in a folder for each version. */
function postgresCommand(name) {
  const folder = '/usr/lib/postgresql';
  return existsSync(folder) ? join(folder, readdirSync(folder).sort().at(-1), 'bin', name) : name;
}

export async function startPostgres() {
  const [folder, port] = [newProject(), await freePort()];
  // PostgreSQL does not run as root.
  const asUser = process.getuid?.() === 0 ? ['runuser', '-u', 'nobody', '--'] : [];
  if (asUser.length > 0) run('chown', ['nobody', folder]);
  function control(name, ...args) {
    const [command, ...rest] = [...asUser, postgresCommand(name), '--pgdata=data', ...args];
    run(command, rest, folder);
  }

  control(
    'initdb',
    '--username=postgres',
    '--auth=trust',
    '--no-locale',
    '-E',
    'UTF8',
    '--no-sync',
  );
  const options = `-h ${host} -p ${port} -k '' -F`;
  control('pg_ctl', 'start', '--wait', '--log=log', `--options=${options}`);
  function stop() {
    process.off('exit', stop);
    control('pg_ctl', 'stop', '--wait');
  }
  // This has to run before the listener that removes the folder.
  process.prependListener('exit', stop);
  return { host, port, stop };
}

export function startMariaDb() {
  const folder = newProject();
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    `--user=${userInfo().username}`,
  ];
  run('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], folder);
  return startServer('mariadbd', (port) => [
    ...common,
    `--bind-address=${host}`,
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
  ]);
}

export function startRedis() {
  const args = (port) => ['--bind', host, '--port', `${port}`, '--save', ''];
  return startServer('redis-server', args, newProject());
}
