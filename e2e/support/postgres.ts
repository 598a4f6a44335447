import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { freePort, scratchFolder } from './processes';

const DEBIAN = '/usr/lib/postgresql';
const isRoot = process.getuid?.() === 0;

function findPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => +b - +a) : [];
  return [
    ...versions.map((version) => path.join(DEBIAN, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ].find((folder) => existsSync(path.join(folder, 'initdb')));
}

function installPrograms() {
  if (isRoot && existsSync('/usr/bin/apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    for (const args of [['update'], ['install', '--yes', '--no-install-recommends', 'postgresql']])
      execFileSync('apt-get', args, { env, stdio: 'inherit' });
  }
  const programs = findPrograms();
  if (programs) return programs;
  throw new Error(
    'These tests need PostgreSQL. Run "sudo apt-get install postgresql", or put initdb on the PATH.',
  );
}

/** A new server on loopback. PostgreSQL refuses to run as root, so root runs it as `postgres`. */
export async function startPostgres() {
  const programs = findPrograms() ?? installPrograms();
  const folder = scratchFolder();
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program: string, ...args: string[]) =>
    void execFileSync(path.join(programs, program), args, { ...user, cwd: folder, stdio: 'pipe' });

  const port = await freePort();
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  const start = () => run('pg_ctl', '-D', 'data', '-l', 'log', '-o', options, 'start');
  const stop = () => run('pg_ctl', '-D', 'data', '-m', 'immediate', 'stop');
  run('initdb', '-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N');
  start();

  let databases = 0;
  /** The URL of a new, empty database. */
  function newDatabase() {
    const name = `site${++databases}`;
    run('createdb', '-h', '127.0.0.1', '-p', String(port), '-U', 'postgres', name);
    return `postgres://postgres@127.0.0.1:${port}/${name}`;
  }
  return { start, stop, newDatabase };
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;
