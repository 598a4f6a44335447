import { once } from 'node:events';
import fs from 'node:fs';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import express from 'express';
import { staticFiles } from './staticFiles';

test('.well-known is served, and no other name with a dot', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'quoin-'));
  fs.mkdirSync(path.join(folder, '.well-known'));
  for (const name of ['.env', '.well-known/security.txt', '.well-known/.draft'])
    fs.writeFileSync(path.join(folder, name), 'text');
  const server = express().use(staticFiles(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const names = [
    '.well-known/security.txt',
    '.env',
    '.well-known/.draft',
    '.well-known/%2edraft',
    '.well-known/..%2f.env',
  ];
  const replies = await Promise.all(names.map((name) => fetch(`${origin}/${name}`)));
  server.close().closeAllConnections();
  fs.rmSync(folder, { recursive: true });
  expect(replies.map(({ status }) => status)).toEqual([200, 404, 404, 404, 404]);
});
