import { trimStats } from './statsPlugin';

test('a chunk that is only CSS is linked, and not waited for', () => {
  const assets = [{ name: 'shared.js' }, { name: 'view.css' }];
  const stats = trimStats({
    namedChunkGroups: { view: { assets, chunks: [1, 2] } },
    chunks: assets.map(({ name }, index) => ({ id: index + 1, files: [name] })),
  });
  expect(stats.namedChunkGroups).toEqual({ view: { assets, chunks: [1] } });
});
