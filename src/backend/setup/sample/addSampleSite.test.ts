import { createBackend } from '../../createBackend';
import { BASE, clientOf } from '../../testing/client';
import { emptyDatabase } from '../../testing/freshSite';
import type { SamplePage } from './SamplePage';

const page: SamplePage = {
  id: 'tides',
  title: 'Tides',
  description: 'Twice a day.',
  body: ['High water', { '@type': 'tide', url: '/tides/tides.csv' }],
  files: [{ filename: 'tides.csv', title: 'Times', contentType: 'text/csv', text: 'Höhe\n4' }],
};

const withPage = (sample: SamplePage) => [
  { owner: 'addon:tides', load: () => ({ default: { samplePages: [sample] } }) },
];

test("an add-on's sample page is published with its files, and one that fails names the add-on", async () => {
  const options = await emptyDatabase();
  await expect(createBackend(options, withPage({ ...page, id: 'a/b' }))).rejects.toThrow(
    'addon:tides: its sample page "a/b" cannot be added.',
  );
  const backend = await createBackend(options, withPage(page));
  const visitor = clientOf(backend);
  const { blocks, blocks_layout } = (await visitor.get('/tides')).json;
  expect(blocks_layout.items.slice(2).map((id: string) => blocks[id])).toMatchObject([
    { plaintext: 'High water' },
    { url: `${BASE}/tides/tides.csv/@@download/file` },
  ]);
  expect((await visitor.get('/tides/tides.csv')).json.file).toMatchObject({ size: 7 });
  await backend.close();
});
