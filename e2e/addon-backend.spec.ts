import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { adminApi, blocksFrom } from './support/api';
import { PROJECT, ROOT, scratchFolder, startQuoin } from './support/processes';

const env = { QUOIN_DATA_DIR: scratchFolder() };
const WARDEN = 'warden@example.org';
let site: Awaited<ReturnType<typeof startQuoin>>;
let api: Awaited<ReturnType<typeof adminApi>>;

const visit = (address: string, body?: object) =>
  fetch(`${site.url}/++api++${address}`, body && { method: 'POST', body: JSON.stringify(body) });

async function addReserve(title: string, fields: object = {}) {
  const grid = {
    '@type': 'gridBlock',
    ...blocksFrom([{ '@type': 'tally', warden: ` ${WARDEN} `, habitat: `${title}bed` }]),
  };
  const page = await api.addPage(title, [grid], { '@type': 'Reserve', hectares: 12, ...fields });
  return { page, block: grid.blocks_layout.items[0] };
}

test.beforeAll(async () => {
  site = await startQuoin(env);
  api = await adminApi(site.url);
});
test.afterAll(() => site.stop());

test('a type is validated by its schema, and secrets reach editors alone', async () => {
  await expect(addReserve('Nowhere', { hectares: 0 })).rejects.toThrow(/400.*hectares/);
  const { page } = await addReserve('Reed', { gate_code: 'open-sesame' });

  const edited = JSON.stringify(await api.get(page));
  expect(edited).toContain(`"warden":"${WARDEN}"`);
  expect(edited).toContain('open-sesame');
  for (const reply of [
    await visit(page),
    await visit(`/@search?fullobjects=1`),
    await fetch(site.url + page),
  ]) {
    const text = await reply.text();
    expect(text).toContain('Reedbed');
    expect(text).not.toMatch(/warden@|open-sesame/);
  }
  expect((await api.get('/@search?SearchableText=reedbed')).items).toMatchObject([
    { title: 'Reed' },
  ]);
});

test('an endpoint stores and mails, and a component and a command read its table', async () => {
  const { page, block } = await addReserve('Mussel');
  expect((await visit(`${page}/@sightings/${block}`, {})).status).toBe(400);
  expect((await visit(`${page}/@sightings/other`, { species: 'Otter' })).status).toBe(404);
  expect((await visit(`${page}/@sightings/${block}`, { species: 'Otter' })).status).toBe(201);

  const expanded = await api.get(`${page}?expand=sighting-count`);
  expect(expanded['@components']['sighting-count']).toEqual({ total: 1 });
  expect((await api.get('/@outbox')).items).toMatchObject([{ subject: 'Seen: Otter' }]);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [path.join(ROOT, 'bin/quoin.js'), 'sightings', '--path', page],
    { cwd: PROJECT, env: { ...process.env, ...env } },
  );
  expect(stdout).toBe('/mussel: 1\n');
});

test('an endpoint reads a file with the rights of its caller', async () => {
  const container = await api.addPage('Papers', [], { publish: false });
  const file = {
    data: btoa('heron\n'),
    encoding: 'base64',
    filename: 'birds.csv',
    'content-type': 'text/csv',
  };
  const checklist = (await api.call('POST', container, { '@type': 'File', file }))['@id'];
  const { page } = await addReserve('Oyster', { checklist });

  expect((await visit(`${page}/@checklist`)).status).toBe(404);
  await api.call('POST', `${container}/@workflow/publish`, {});
  expect(await (await visit(`${page}/@checklist`)).text()).toBe('heron\n');
});

test('a job runs by itself', async () => {
  await expect.poll(site.output, { timeout: 30_000 }).toContain('Forgot 0 old sightings');
});

test('the backend half is in the server bundle and in no browser bundle', () => {
  const build = process.env.E2E_BUILD ?? path.join(PROJECT, 'build');
  const holders = readdirSync(build, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .filter((name) =>
      readFileSync(path.join(build, name), 'utf8').includes('field_notes_sightings'),
    );
  expect(holders).toEqual(['server.js']);
});
