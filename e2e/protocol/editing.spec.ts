import { expect, test, titles } from './scene';

test.describe('editing safety @plone', () => {
  test('a page is submitted by its author and published by a reviewer', async ({ scene }) => {
    const { anonymous, folder, addUser } = scene;
    const [author, reviewer] = [await addUser(['Contributor']), await addUser(['Reviewer'])];
    const url = (await author.send('POST', folder, { '@type': 'Document', title: 'Draft' })).json[
      '@id'
    ];
    expect((await author.read(`${url}/@workflow`)).transitions).toMatchObject([
      { '@id': `${url}/@workflow/submit` },
    ]);
    expect(await reviewer.status('GET', url)).toBe(401);
    const submitted = await author.send('POST', `${url}/@workflow/submit`, { comment: 'Ready' });
    expect(submitted.json).toMatchObject({
      action: 'submit',
      review_state: 'pending',
      comments: 'Ready',
      actor: author.id,
    });
    expect(await author.status('POST', `${url}/@workflow/publish`, {})).toBe(400);
    expect(await anonymous.status('GET', url)).toBe(401);
    expect(await reviewer.status('POST', `${url}/@workflow/publish`, {})).toBe(200);
    expect(await anonymous.status('GET', url)).toBe(200);
  });

  test('what has expired or is not yet effective is not listed', async ({
    scene: { anonymous, folder, add },
  }) => {
    await add(folder, 'Now', { publish: true });
    await add(folder, 'Later', { effective: '2090-01-01T00:00:00Z', publish: true });
    await add(folder, 'Over', {
      effective: '2001-01-01T00:00:00Z',
      expires: '2002-01-01T00:00:00Z',
      publish: true,
    });
    expect(titles(await anonymous.read(`${folder}/@search?path.depth=1`))).toEqual(['Now']);
  });

  test('versions can be read and reverted to', async ({ scene: { admin, folder, add } }) => {
    const { path } = await add(folder, 'First');
    await admin.send('PATCH', path, { title: 'Second', changeNote: 'Retitled' });
    const versions = (await admin.read(`${path}/@history`)).filter(
      ({ type }: { type: string }) => type === 'versioning',
    );
    expect(versions).toMatchObject([
      { version: 1, comments: 'Retitled', actor: { id: 'admin' } },
      { version: 0 },
    ]);
    expect((await admin.read(`${path}/@history/0`)).title).toBe('First');
    expect(await admin.status('PATCH', `${path}/@history`, { version: 0 })).toBe(200);
    expect((await admin.read(path)).title).toBe('First');
  });

  test('a lock keeps others from saving until it is released', async ({
    scene: { admin, folder, add, addUser },
  }) => {
    const { path } = await add(folder, 'Page');
    const editor = await addUser(['Editor']);
    const { json: lock } = await editor.send('POST', `${path}/@lock`, {});
    expect(lock).toMatchObject({ locked: true, stealable: true, creator: editor.id, timeout: 600 });
    expect((await admin.read(path)).lock).toMatchObject({ locked: true, creator: editor.id });
    expect(await admin.status('PATCH', path, { title: 'Theirs' })).toBe(403);
    expect(
      await editor.status('PATCH', path, { title: 'Mine' }, { 'lock-token': lock.token }),
    ).toBe(204);
    expect((await editor.send('PATCH', `${path}/@lock`, {})).json.locked).toBe(true);
    expect((await admin.send('DELETE', `${path}/@lock`, { force: true })).json.locked).toBe(false);
    expect(await admin.status('PATCH', path, { title: 'Theirs' })).toBe(204);
  });
});
