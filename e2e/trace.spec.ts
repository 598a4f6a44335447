import { expect, test } from '@playwright/test';
import { ADMIN_PASSWORD, startQuoin } from './support/processes';

test('DEBUG traces loaders and requests, without a token or a password', async ({ request }) => {
  const server = await startQuoin({ DEBUG: 'quoin:*', DEBUG_COLORS: 'no' });
  const api = `${server.url}/++api++`;
  try {
    const login = await request.post(`${api}/@login`, {
      data: { login: 'admin', password: ADMIN_PASSWORD },
    });
    const { token } = await login.json();
    const headers = { authorization: `Bearer ${token}`, cookie: `auth_token=${token}` };
    const data = {
      '@type': 'Document',
      title: 'Traced',
      blocks: { b1: { '@type': 'listing' } },
      blocks_layout: { items: ['b1'] },
    };
    expect((await request.post(api, { headers, data })).status()).toBe(201);
    for (const path of [
      `/traced?token=${token}`,
      '/report',
      '/species/dodo',
      '/passwordreset/heron42',
    ])
      await request.get(server.url + path, { headers });

    for (const line of [
      'addon field-notes:withFaults',
      'http #1 POST /++api++/@login 200',
      'request #2 POST / 201',
      'block #3 listing b1',
      'http #3 GET /traced?token=… 200',
      'route #4 async prop weather',
      'route #5 /species/:name failed with 404',
      'http #6 GET /passwordreset/… 200',
    ]) {
      await expect
        .poll(() => server.output().replace(/[\d.]+ ms/g, 'N ms'))
        .toContain(`quoin:${line} N ms`);
    }
    for (const secret of [...token.split('.'), ADMIN_PASSWORD, 'heron42'])
      expect(server.output()).not.toContain(secret);
  } finally {
    await server.stop();
  }
});
