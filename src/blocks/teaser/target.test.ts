import { changeTeaser, firstLink } from './target';

const empty = { '@type': 'teaser' };
const tides = { '@id': '/tides', title: 'Tides', description: 'Twice a day', head_title: 'Sea' };
const dunes = { '@id': '/dunes', Title: 'Dunes' };
const outside = { '@id': 'https://example.org/a', title: 'example.org/a' };
const following = changeTeaser(empty, 'href', [tides]);
const written = { ...following, overwrite: true, title: 'Mine' };

test('a teaser that follows takes the texts of each new target, and drops them with it', () => {
  expect(following).toMatchObject({ title: 'Tides', head_title: 'Sea', overwrite: false });
  expect(changeTeaser(following, 'href', [dunes])).toMatchObject({
    title: 'Dunes',
    description: '',
    head_title: '',
  });
  expect(JSON.stringify(changeTeaser(following, 'href', []))).not.toMatch(/Tides|Twice|Sea/);
});

test('hand-written texts outlast a change of target, but not a return to following', () => {
  expect(changeTeaser(written, 'href', [dunes])).toEqual({ ...written, href: [dunes] });
  expect(changeTeaser(changeTeaser(written, 'href', []), 'href', [dunes]).title).toBe('Mine');
  expect(changeTeaser(written, 'overwrite', false)).toEqual(following);
});

test('an outside address opens the texts for writing, until a page takes its place', () => {
  const linked = changeTeaser(following, 'href', [outside]);
  expect(linked).toMatchObject({ overwrite: true, title: 'example.org/a', description: '' });
  expect(changeTeaser(linked, 'href', [tides])).toEqual(following);
});

test('a plain address is a target, and what is malformed is none', () => {
  expect(firstLink('/tides')).toEqual({ '@id': '/tides' });
  for (const href of ['', [], [null], [{}], [{ '@id': 3 }], 7, undefined])
    expect(firstLink(href)).toBeUndefined();
});
