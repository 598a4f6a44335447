import { parseAddress, routesAt } from '../http/routing';
import { BASE } from '../testing/client';
import { EVERYONE, EXPECTATIONS } from './testing/expectations';
import { openScene, TITLE, type Scene } from './testing/scene';

jest.setTimeout(60_000);

let scene: Scene;
beforeAll(async () => (scene = await openScene()));

const nameOf = ({ method, path }) => `${method} ${path}`;

test('every registered endpoint has an entry in testing/expectations.ts, and no other has', () => {
  expect(Object.keys(EXPECTATIONS).sort()).toEqual(scene.site.endpoints.map(nameOf).sort());
});

test.each(Object.entries(EXPECTATIONS))('who may %s', async (name, expectation) => {
  const method = name.split(' ')[0]!;
  for (const state of ['published', 'private'] as const) {
    const allowed = expectation[state];
    if (!allowed) continue;
    const outcomes = {};
    for (const who of EVERYONE) {
      const [url, body, headers] = await expectation.request(scene.makers(state === 'published'));
      const routes = routesAt(scene.site.endpoints, parseAddress(url.replace(BASE, '')).rest);
      expect(routes.map(({ endpoint }) => nameOf(endpoint))).toContain(name);

      const { status, bytes } = await scene.clients[who]!.send(method, url, body, headers);
      const refused = [401, 403, expectation.refusal].includes(status) && !bytes.includes(TITLE);
      if (state === 'private' && ['anonymous', 'Member'].includes(who)) {
        expect(bytes.toString()).not.toContain(TITLE);
      }
      outcomes[who] = status < 300 || (refused ? false : `${status} ${bytes}`);
    }
    const expected = Object.fromEntries(EVERYONE.map((who) => [who, allowed.includes(who)]));
    expect({ state, ...outcomes }).toEqual({ state, ...expected });
  }
});
