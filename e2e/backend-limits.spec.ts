import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from './support/fixtures';
import { freePort, scratchFolder, startQuoin } from './support/processes';

const MEBIBYTE = 1024 * 1024;

async function connection(url: string, head: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(`POST /++api++/@login HTTP/1.1\r\nhost: localhost\r\n${head}\r\n\r\n`);
  return socket;
}

test('a body that is announced as too large is refused before it is sent', async ({ site }) => {
  const socket = await connection(site.url, `content-length: ${2 * MEBIBYTE}`);
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/);
  socket.destroy();
});

const size = 30 * MEBIBYTE;
for (const [head, before, after] of [
  [`content-length: ${size}`, '', ''],
  ['transfer-encoding: chunked', `${size.toString(16)}\r\n`, '\r\n0\r\n\r\n'],
]) {
  test(`a client that reads only after sending sees the 413, with ${head}`, async ({ site }) => {
    const socket = await connection(site.url, head!);
    await new Promise((resolve, reject) =>
      socket
        .on('error', reject)
        .write(before + ' '.repeat(size) + after, (error) => (error ? reject(error) : resolve(0))),
    );
    expect(await text(socket)).toMatch(/^HTTP\/1.1 413[^]*at most 1048576 bytes/);
  });
}

test('each limit is named in its refusal', async ({ site, api }) => {
  const deep = JSON.parse(`${'['.repeat(300)}${']'.repeat(300)}`);
  await expect(api.call('PATCH', '/', { deep })).rejects.toThrow(/400.*200 levels/);
  await expect(api.call('PATCH', '/', { title: 'x'.repeat(65 * MEBIBYTE) })).rejects.toThrow(
    /413.*at most/,
  );
  await expect(api.get('/@search?b_size=10001')).rejects.toThrow(/400.*10000/);
  expect((await fetch(`${site.url}/++api++/?${'a'.repeat(9000)}`)).status).toBe(414);
});

test('a database that cannot be opened is explained with no stack and no password', async () => {
  const file = path.join(scratchFolder(), 'file');
  writeFileSync(file, '');
  const closed = `postgres://quoin:hunter2@127.0.0.1:${await freePort()}/site`;
  for (const [env, message] of [
    [{ QUOIN_DATABASE_URL: closed }, 'ECONNREFUSED'],
    [{ QUOIN_DATABASE_URL: closed.replace('postgres', 'mysql') }, 'has to look like postgres://'],
    [{ QUOIN_DATA_DIR: path.join(file, 'data') }, 'a folder that Quoin may write to'],
  ] as const) {
    const output = await startQuoin(env).then((site) => site.stop(), String);
    expect(output).toContain(message);
    expect(output).not.toMatch(/hunter2|^\s+at /m);
  }
});
