import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROOT = path.resolve(__dirname, '../..');
export const PROJECT = path.join(ROOT, 'e2e/project');
export const ADMIN_PASSWORD = 'only-for-these-tests';

const scratchFolders: string[] = [];
process.once('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'quoin-'));
  scratchFolders.push(folder);
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

interface Launch {
  args: string[];
  command?: string;
  cwd?: string;
  env?: Record<string, string>;
  /** Resolves to something truthy once the process is ready. */
  ready: (output: string) => unknown;
  seconds?: number;
}

export async function launch({
  command = process.execPath,
  args,
  cwd,
  env,
  ready,
  seconds = 60,
}: Launch) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const exited = once(child, 'close');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  const deadline = Date.now() + seconds * 1000;
  while (!(await ready(output))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${args.join(' ')} did not start:\n${output}`);
    }
    await sleep(50);
  }
  return { pid: child.pid!, stop, output: () => output };
}

/** The built test project, on a port and a database of its own unless `env` says otherwise. */
export async function startQuoin(
  env: Record<string, string> = {},
  build = process.env.E2E_BUILD ?? path.join(PROJECT, 'build'),
) {
  const address = (output: string) => /running at http:\/\/\S+:(\d+)/.exec(output)?.[1];
  const server = await launch({
    args: [path.join(build, 'server.js')],
    env: {
      PORT: '0',
      QUOIN_DATA_DIR: scratchFolder(),
      QUOIN_ADMIN_PASSWORD: ADMIN_PASSWORD,
      ...env,
    },
    ready: address,
  });
  return { ...server, url: `http://127.0.0.1:${address(server.output())}` };
}

export async function startPlone() {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/Plone`;
  const server = await launch({
    args: [path.join(ROOT, 'e2e/plone/start.js'), scratchFolder(), String(port), ADMIN_PASSWORD],
    ready: () =>
      fetch(`${url}/++api++/@site`).then(
        ({ ok }) => ok,
        () => false,
      ),
    seconds: 900,
  });
  return { ...server, url };
}
