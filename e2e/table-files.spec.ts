import { textRow, workbookParts, zip } from '../addons/datatable/src/parse/testing/workbooks';
import { expect, siteTest as test } from './support/fixtures';

const stored = (content: string | Buffer) => ({
  data: Buffer.from(content).toString('base64'),
  encoding: 'base64',
  filename: 'prices.csv',
  'content-type': 'text/csv',
});

test('a file is paged for those who may see it, in its newest version @plone', async ({
  site,
  api,
}) => {
  const folder = await api.addPage('Paged files', [], { publish: false });
  const file = stored('item;price\ntea;2,50\nrye;10\noats;9');
  await api.call('POST', folder, { '@type': 'File', id: 'prices.csv', file });
  const path = `${folder}/prices.csv`;
  async function page(query: unknown, { at = path, token = api.token } = {}) {
    const search = new URLSearchParams({ query: JSON.stringify(query) });
    const reply = await fetch(`${site.url}${at}/@table-page?${search}`, {
      headers: { cookie: `auth_token=${token}` },
    });
    expect(reply.headers.get('cache-control')).toContain('private');
    return { status: reply.status, ...(await reply.json()) };
  }

  expect(
    await page({ sort: { column: 'price', descending: true }, page: 2, pageSize: 2 }),
  ).toMatchObject({
    rows: [['tea', '2,50']],
    values: [[null, 2.5]],
    total: 3,
    detected: { delimiter: ';', decimalMark: ',' },
    file: { name: 'prices.csv', download: `${path}/@@download/file` },
  });

  // It is cached by now, which must not open it to others.
  const forbidden = { status: 403, error: { code: 'forbidden', message: expect.any(String) } };
  expect(await page({}, { token: '' })).toEqual(forbidden);
  await api.call('POST', `${folder}/@workflow/publish`, {});
  expect(await page({ search: 'rye' }, { token: '' })).toMatchObject({ rows: [['rye', '10']] });
  await api.call('POST', `${folder}/@workflow/retract`, {});
  expect(await page({ search: 'rye' }, { token: '' })).toEqual(forbidden);

  // Versions of one size, some of them saved within the same second.
  for (const cell of ['x', 'y', 'z']) {
    await api.call('PATCH', path, { file: stored(`a\n${cell}`) });
    expect((await page({})).rows).toEqual([[cell]]);
  }
  const workbook = zip(workbookParts({ One: textRow('a'), Two: textRow('b') + textRow('ü') }));
  await api.call('PATCH', path, { file: stored(workbook) });
  await api.call('PATCH', path, { id: 'moved.xlsx' });
  expect((await page({ overrides: { sheet: 'Two' } })).rows).toEqual([['ü']]);

  await api.call('PATCH', `${folder}/moved.xlsx`, { file: stored('%PDF-1.7') });
  expect(await page({})).toMatchObject({ status: 422, error: { code: 'notATable', kind: 'pdf' } });
  expect(await page({}, { at: folder })).toMatchObject({ error: { code: 'notAFile' } });
  expect(await page({}, { at: `${folder}/none` })).toMatchObject({ status: 404 });
  for (const query of [[], { pageSize: 1e6 }, { sort: 'a' }, { overrides: { encoding: 'hex' } }])
    expect(await page(query)).toMatchObject({ status: 400, error: { code: 'badRequest' } });
});
