import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { imageField, linkBlock, makeScene, OP } from '../protocol/scene';
import type { Scene } from '../protocol/scene';
import { adminApi } from '../support/api';
import { ROOT, startQuoin } from '../support/processes';

/** Makes the same content on either backend and reads it through each endpoint. */
async function replies({ admin, folder, add, addUser }: Scene) {
  const image = await imageField();
  const target = await add(folder, 'Target', { publish: true, subjects: ['tag'] });
  const page = await add(folder, 'Page', { blocks: [linkBlock(target.url)] });
  const others = {
    'News Item': {},
    Event: { start: '2090-01-01T10:00:00Z', end: '2090-01-01T11:00:00Z' },
    Link: { remoteUrl: 'https://example.org' },
    File: { file: image },
    Image: { image },
  };
  const paths: Record<string, string> = { Document: page.path };
  for (const [type, fields] of Object.entries(others))
    paths[type] = (await add(folder, type, { '@type': type, ...fields })).path;
  await admin.send('POST', `${page.path}/@lock`, {});
  await admin.send('POST', `${page.path}/@aliases`, { items: [{ path: `${folder}-alias` }] });
  const onPage =
    'actions aliases breadcrumbs contextnavigation history lock navigation sharing types workflow';
  for (const name of onPage.split(' ')) paths[`@${name}`] = `${page.path}/@${name}`;
  for (const name of 'site roles groups controlpanels vocabularies userschema'.split(' '))
    paths[`@${name}`] = `/@${name}`;
  const query = encodeURIComponent(
    JSON.stringify({ query: [{ i: 'path', o: `${OP}string.absolutePath`, v: folder }] }),
  );
  Object.assign(paths, {
    '@users': `/@users/${(await addUser(['Member'])).id}`,
    '@search': `${folder}/@search?metadata_fields=_all&b_size=2`,
    '@querystring-search': `/@querystring-search?query=${query}`,
    '@linkintegrity': `/@linkintegrity?uids=${target.uid}`,
  });
  const read: Record<string, unknown> = {};
  for (const [name, address] of Object.entries(paths)) read[name] = await admin.read(address);
  return read;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value);

/** The keys that Plone gives and we do not, or give with another kind of value. */
function differences(plone: unknown, ours: unknown, at: string): string[] {
  if (plone === null || ours === null) return [];
  if (kindOf(plone) !== kindOf(ours)) return [at];
  if (!isObject(plone) || !isObject(ours) || at.endsWith('.blocks')) return [];
  if (Array.isArray(plone) && Array.isArray(ours)) {
    const merged = (list: unknown[]) =>
      isObject(list[0]) ? Object.assign({}, ...list) : (list[0] ?? null);
    return differences(merged(plone), merged(ours), at);
  }
  return Object.keys(plone).flatMap((key) => differences(plone[key], ours[key], `${at}.${key}`));
}

test('every key of Plone’s replies is in ours, or is listed in the manual as a difference', async () => {
  const read = [];
  for (const env of [{ RAZZLE_INTERNAL_API_PATH: process.env.E2E_PLONE! }, undefined]) {
    const site = await startQuoin(env);
    try {
      read.push(await replies(await makeScene(site.url, (await adminApi(site.url)).token)));
    } finally {
      await site.stop();
    }
  }
  const [plone, ours] = read;
  const manual = readFileSync(path.join(ROOT, 'docs/backend.md'), 'utf8').split(
    '## Differences from Plone',
  )[1]!;
  const found = Object.keys(plone!).flatMap((name) => differences(plone![name], ours![name], name));
  expect(
    found.filter((difference) => !manual.includes(`\`${difference.split('.').at(-1)}\``)),
  ).toEqual([]);
});
