import { blocksFrom } from '../support/api';
import { expect, imageField, linkBlock, test } from './scene';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- replies are checked by the assertions
const firstBlock = (holder: any) => holder.blocks[holder.blocks_layout.items[0]];

test.describe('links @plone', () => {
  test('a nested link and an image follow their renamed targets', async ({
    scene: { admin, folder, add },
  }) => {
    const target = await add(folder, 'Target');
    const image = await add(target.path, 'Picture', {
      '@type': 'Image',
      id: 'picture',
      image: await imageField(),
    });
    const grid = { '@type': 'gridBlock', ...blocksFrom([linkBlock(`${target.url}#part`)]) };
    const linking = await add(folder, 'Linking', { blocks: [grid] });
    const showing = await add(folder, 'Showing', {
      blocks: [{ '@type': 'image', url: image.url }],
    });
    await admin.send('PATCH', target.path, { id: 'renamed' });

    const renamed = target.url.replace(/target$/, 'renamed');
    expect(
      firstBlock(firstBlock(await admin.read(linking.path))).value[0].children[0].data.url,
    ).toBe(`${renamed}#part`);
    expect(firstBlock(await admin.read(showing.path))).toMatchObject({
      url: `${renamed}/picture`,
      image_scales: { image: [{ width: 900, download: expect.stringMatching(/^@@images\//) }] },
    });
    const old = await admin.send('GET', image.path);
    expect([old.status, old.headers.get('location')!.replace('/++api++', '')]).toEqual([
      302,
      `${renamed}/picture`,
    ]);
  });

  test('a teaser follows its target, and loses one that the reader may not view', async ({
    scene,
  }) => {
    const { admin, anonymous, folder, add } = scene;
    const target = await add(folder, 'Before');
    const teaser = {
      '@type': 'teaser',
      href: [{ '@id': target.url }],
      overwrite: false,
      title: 'Before',
    };
    const page = await add(folder, 'Front', { blocks: [teaser], publish: true });
    await admin.send('PATCH', target.path, { title: 'After' });
    expect(firstBlock(await admin.read(page.path))).toMatchObject({
      title: 'After',
      href: [{ '@id': target.url }],
    });
    expect(firstBlock(await anonymous.read(page.path)).href).toEqual([]);
  });

  test('aliases', async ({ scene: { admin, folder, add } }) => {
    const page = await add(folder, 'Page');
    const items = [{ path: `${folder}-short` }];
    expect(await admin.status('POST', `${page.path}/@aliases`, { items })).toBe(204);
    expect(await admin.read(`${page.path}/@aliases`)).toMatchObject({ items, items_total: 1 });
    expect(await admin.status('GET', `${folder}-short`)).toBe(302);
    expect(await admin.status('DELETE', `${page.path}/@aliases`, { items })).toBe(204);
    expect(await admin.status('GET', `${folder}-short`)).toBe(404);
  });

  test('link integrity names the pages that link', async ({ scene: { admin, folder, add } }) => {
    const target = await add(folder, 'Target');
    const source = await add(folder, 'Source', { blocks: [linkBlock(target.url)] });
    expect(await admin.read(`/@linkintegrity?uids=${target.uid}`)).toMatchObject([
      { '@id': target.url, breaches: [{ '@id': source.url, title: 'Source', uid: source.uid }] },
    ]);
  });

  test('an HTML block loses its script', async ({ scene: { admin, folder, add } }) => {
    const html = '<p onclick="a()">Kept</p><script>a()</script>';
    const page = await add(folder, 'Page', { blocks: [{ '@type': 'html', html }] });
    expect(firstBlock(await admin.read(page.path)).html).toBe('<p>Kept</p>');
  });
});
