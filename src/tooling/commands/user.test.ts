import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createBackend } from '../../backend/createBackend';
import { basic, clientOf } from '../../backend/testing/client';
import { emptyDatabase } from '../../backend/testing/freshSite';

test('quoin user adds a user and resets a password while the site is served', async () => {
  const options = await emptyDatabase();
  async function quoinUser(args: string[], input: string | Buffer = '') {
    const env = {
      ...process.env,
      QUOIN_DATA_DIR: options.dataDir,
      QUOIN_DATABASE_URL: options.databaseUrl,
    };
    const child = spawn(
      process.execPath,
      [join(__dirname, '../../../bin/quoin.js'), 'user', ...args],
      { env },
    );
    child.stdin.end(input);
    const [out, error, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { out, error, code };
  }
  expect(await quoinUser(['eve'])).toMatchObject({
    code: 1,
    error: expect.stringContaining('no site yet'),
  });

  const backend = await createBackend({ ...options, sampleSite: false });
  const profile = (password) => clientOf(backend, basic('eve', password)).get('/@users/eve');
  try {
    const added = await quoinUser(['eve', '--role', 'Editor', '--email', 'eve@example.org']);
    const generated = /once: (\S+)/.exec(added.out)![1];
    expect((await profile(generated)).json).toMatchObject({
      roles: ['Editor'],
      email: 'eve@example.org',
    });

    const reset = await quoinUser(
      ['eve', '--password-stdin'],
      Buffer.from('\ufeffnew pässword\r\n', 'utf16le'),
    );
    expect(reset.out).toBe('eve has a new password and is logged out everywhere.\n');
    expect((await profile(generated)).status).toBe(401);
    expect((await profile('new pässword')).json.roles).toEqual(['Editor']);

    expect(await quoinUser(['eve', '--role', 'King'])).toEqual({
      code: 1,
      out: '',
      error: 'There is no role "King".\n',
    });
    expect((await profile('new pässword')).status).toBe(200);
  } finally {
    await backend.close();
  }
}, 120_000);
