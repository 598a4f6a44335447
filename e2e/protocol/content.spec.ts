import { expect, imageField, test, titles } from './scene';

test.describe('content @plone', () => {
  test('create, read, change and delete', async ({ scene: { admin, folder, siteUrl } }) => {
    const made = await admin.send('POST', folder, { '@type': 'Document', title: 'Città alta' });
    const url = `${siteUrl}${folder}/citta-alta`;
    expect([made.status, made.headers.get('location'), made.json['@id']]).toEqual([201, url, url]);
    expect(made.json).toMatchObject({
      review_state: 'private',
      is_folderish: true,
      parent: { title: 'Scene' },
    });
    expect(
      (await admin.send('POST', folder, { '@type': 'Document', title: 'Città alta' })).json.id,
    ).toBe('citta-alta-1');

    expect(await admin.status('PATCH', url, { description: 'Uphill', subjects: ['a'] })).toBe(204);
    const shown = await admin.send(
      'PATCH',
      url,
      { subjects: [] },
      { prefer: 'return=representation' },
    );
    expect(shown.json).toMatchObject({ title: 'Città alta', description: 'Uphill', subjects: [] });

    expect(await admin.status('DELETE', url)).toBe(204);
    expect(await admin.send('GET', url)).toMatchObject({ status: 404, json: { type: 'NotFound' } });
  });

  test('a write that breaks the schema names the field', async ({ scene: { admin, folder } }) => {
    const { status, json } = await admin.send('POST', folder, { '@type': 'Document' });
    expect([status, json.type]).toEqual([400, 'BadRequest']);
    expect(json.message).toMatch(/["']field["']: ?["']title["']/);
    expect(await admin.status('POST', folder, { title: 'No type' })).toBe(400);
    const backwards = {
      '@type': 'Event',
      title: 'E',
      start: '2030-02-01T10:00:00Z',
      end: '2030-01-01T10:00:00Z',
    };
    expect(await admin.status('POST', folder, backwards)).toBe(400);
  });

  test('ordering and batching', async ({ scene: { admin, folder, add } }) => {
    for (const title of 'BCA') await add(folder, title);
    await admin.send('PATCH', folder, { ordering: { obj_id: 'a', delta: 'top' } });
    await admin.send('PATCH', folder, { ordering: { obj_id: 'b', delta: 1 } });
    expect(titles(await admin.read(folder))).toEqual(['A', 'C', 'B']);
    await admin.send('PATCH', folder, { sort: { on: 'sortable_title', order: 'descending' } });
    const first = await admin.read(`${folder}?b_size=2`);
    expect([titles(first), first.items_total]).toEqual([['C', 'B'], 3]);
    expect(titles(await admin.read(first.batching.next))).toEqual(['A']);
  });

  test('copy and move', async ({ scene: { admin, folder, add } }) => {
    const [from, to] = [await add(folder, 'From'), await add(folder, 'To')];
    const child = await add(from.path, 'Child');
    const copied = await admin.send('POST', `${folder}/@copy`, { source: from.url });
    expect(copied.json).toEqual([
      { source: from.url, target: from.url.replace(/from$/, 'copy_of_from') },
    ]);
    expect((await admin.read(`${folder}/copy_of_from/child`)).UID).not.toBe(child.uid);
    const moved = await admin.send('POST', `${to.path}/@move`, { source: [from.uid] });
    expect(moved.json).toEqual([{ source: from.url, target: `${to.url}/from` }]);
    expect((await admin.read(`${to.path}/from/child`)).UID).toBe(child.uid);
  });

  test('expansions equal their endpoints', async ({
    scene: { admin, anonymous, folder, add, siteUrl },
  }) => {
    const page = await add(folder, 'Page', { publish: true });
    expect((await anonymous.read(page.path))['@components'].breadcrumbs).toEqual({
      '@id': `${page.url}/@breadcrumbs`,
    });
    const names = ['breadcrumbs', 'navigation', 'types', 'workflow'];
    const expanded = (await admin.read(`${page.path}?expand=${names.join(',')}`))['@components'];
    for (const name of names)
      expect(expanded[name], name).toEqual(await admin.read(`${page.path}/@${name}`));
    expect(titles(expanded.breadcrumbs)).toEqual(['Scene', 'Page']);
    expect((await anonymous.read(`${page.path}/@navroot`)).navroot['@id']).toBe(siteUrl);
  });

  test('an image has scales, and a file can be read in ranges', async ({
    scene: { admin, folder, add },
  }) => {
    const { path } = await add(folder, 'Picture', { '@type': 'Image', image: await imageField() });
    const { image } = await admin.read(path);
    expect(image).toMatchObject({
      width: 900,
      height: 600,
      filename: 'harbour.png',
      'content-type': 'image/png',
    });
    expect(image.scales.preview.width).toBe(400);
    expect((await admin.send('GET', image.scales.preview.download)).bytes.readUInt32BE(16)).toBe(
      400,
    );

    const file = {
      data: btoa('0123456789'),
      encoding: 'base64',
      'content-type': 'text/plain',
      filename: 'n.txt',
    };
    const { download } = (
      await admin.read((await add(folder, 'Notes', { '@type': 'File', file })).path)
    ).file;
    const part = await admin.send('GET', download, undefined, { range: 'bytes=2-4' });
    expect([part.status, String(part.bytes), part.headers.get('content-range')]).toEqual([
      206,
      '234',
      'bytes 2-4/10',
    ]);
  });

  test('types, vocabularies and control panels', async ({
    scene: { admin, folder, add, addUser },
  }) => {
    const addable = (await admin.read(`${folder}/@types`)).filter(
      (type: { addable: boolean }) => type.addable,
    );
    expect(addable.map(({ id }: { id: string }) => id)).toEqual(
      expect.arrayContaining(['Document', 'Event', 'File', 'Image', 'Link', 'News Item']),
    );
    expect((await admin.read('/@types/Event')).required).toEqual(
      expect.arrayContaining(['title', 'start', 'end']),
    );

    const tag = folder.slice(1);
    await add(folder, 'Tagged', { subjects: [tag] });
    const keywords = await admin.read(
      `/@vocabularies/plone.app.vocabularies.Keywords?title=${tag}`,
    );
    expect(keywords.items).toEqual([{ token: expect.any(String), title: tag }]);

    expect((await admin.read('/@controlpanels/site')).data.site_title).toBe(
      (await admin.read('/@site'))['plone.site_title'],
    );
    expect(
      await (
        await addUser(['Editor'])
      ).status('PATCH', '/@controlpanels/site', { site_title: 'Mine' }),
    ).toBe(401);
  });
});
