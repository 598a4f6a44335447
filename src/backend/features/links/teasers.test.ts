import { BASE } from '../../testing/client';
import { freshSite } from '../../testing/freshSite';

const texts = { title: 'Zebra merger', description: 'Zebra terms' };
const href = [{ '@id': '/zebra-merger', ...texts, Title: texts.title }];
const teaser = { '@type': 'teaser', href, ...texts };
const blocks = {
  live: { ...teaser, overwrite: false },
  own: { ...teaser, overwrite: true, title: 'Zebra in my words' },
  old: teaser,
  short: { '@type': 'teaser', overwrite: false, href: '/zebra-merger' },
  grid: { '@type': 'gridBlock', blocks: { inner: teaser }, blocks_layout: { items: ['inner'] } },
  image: { '@type': 'image', url: '/zebra-merger', alt: texts.title, href },
  slider: { '@type': 'slider', slides: [{ '@id': 'one', href, ...texts, button: 'More' }] },
};

async function siteWithTeasers() {
  const site = await freshSite();
  await site.admin.add('/', texts);
  await site.admin.add('/', {
    title: 'Page',
    blocks,
    blocks_layout: { items: Object.keys(blocks) },
  });
  await site.admin.post('/page/@workflow/publish');
  const editor = await site.addUser('editor');
  await site.grant('/page', 'editor', 'Editor');
  return { ...site, editor };
}

test('a teaser shows its target as it is now, unless it has its own texts', async () => {
  const { admin } = await siteWithTeasers();
  await admin.patch('/zebra-merger', { title: 'New', id: 'new' });
  const fresh = [{ '@id': `${BASE}/new`, title: 'New' }];
  expect((await admin.get('/page')).json.blocks).toMatchObject({
    live: { title: 'New', href: [{ ...fresh[0], Title: 'New' }] },
    own: { title: 'Zebra in my words', href: fresh },
    old: { overwrite: true, title: texts.title, href: [{ '@id': `${BASE}/new`, ...texts }] },
    short: { title: 'New', href: fresh },
  });
});

test('nothing of a private target is in content, history or search', async () => {
  const { anonymous, editor } = await siteWithTeasers();
  const page = await anonymous.get('/page');
  expect(page.json.blocks.live.href).toEqual([]);
  expect(page.json.blocks.slider.slides[0].button).toBe('More');
  for (const reply of [
    page,
    await anonymous.get('/@search?fullobjects=1'),
    await editor.get('/page/@history/0'),
  ]) {
    expect(reply.status).toBe(200);
    expect(reply.bytes.toString()).not.toMatch(/zebra/i);
  }
  expect(await anonymous.titles('/@search?SearchableText=zebra')).toEqual([]);
});

test('an editor who cannot see a target saves the page and loses nothing', async () => {
  const { admin, editor } = await siteWithTeasers();
  const before = (await admin.get('/page')).json.blocks;
  const seen = (await editor.get('/page')).json.blocks;
  seen.live.styles = { align: 'right' };
  seen.short.href = '';
  expect((await editor.patch('/page', { blocks: seen })).status).toBe(204);

  expect((await admin.get('/page')).json.blocks).toMatchObject({
    ...before,
    live: { ...before.live, styles: { align: 'right' } },
    short: { '@type': 'teaser', overwrite: false, href: '' },
  });
  expect((await editor.get('/page')).bytes.toString()).not.toMatch(/zebra/i);
});

test('a teaser is empty while its target is in the bin, and comes back with it', async () => {
  const { admin } = await siteWithTeasers();
  await admin.delete('/zebra-merger');
  const seen = (await admin.get('/page')).json.blocks;
  expect(seen.live.href).toEqual([]);
  await admin.patch('/page', { blocks: seen });
  await admin.post((await admin.get('/@recyclebin')).json.items[0].actions.restore);
  expect((await admin.get('/page')).json.blocks.live.href[0]['@id']).toBe(`${BASE}/zebra-merger`);
});
