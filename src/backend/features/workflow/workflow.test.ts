import { freshSite } from '../../testing/freshSite';

test('an author submits, a reviewer publishes, and visitors see only the result', async () => {
  const { addUser, anonymous } = await freshSite();
  const author = await addUser('author', ['Contributor']);
  const reviewer = await addUser('reviewer', ['Reviewer']);
  await author.add('/', { title: 'Story' });

  expect((await author.get('/story/@workflow')).json.transitions).toMatchObject([
    { title: 'Submit for publication' },
  ]);
  expect((await author.post('/story/@workflow/publish')).json.error.type).toBe('WorkflowException');
  expect((await reviewer.get('/story')).status).toBe(401);
  await author.post('/story/@workflow/submit', { comment: 'Ready' });
  expect((await author.patch('/story', { title: 'Swapped' })).status).toBe(401);
  expect((await reviewer.patch('/story', { description: 'Checked' })).status).toBe(204);
  expect((await author.get('/story/@workflow')).json.transitions).toMatchObject([
    { title: 'Retract' },
  ]);
  expect((await anonymous.get('/story')).status).toBe(401);

  expect((await reviewer.post('/story/@workflow/publish')).json).toMatchObject({
    action: 'publish',
    actor: 'reviewer',
    review_state: 'published',
  });
  expect((await author.post('/story/@workflow/submit')).json.error.type).toBe('WorkflowException');
  expect((await anonymous.get('/story')).json.effective).toMatch(/^2\d{3}-.*\+00:00$/);
  expect((await anonymous.get('/story/@workflow')).json).toMatchObject({
    history: [],
    transitions: [],
  });
  expect(
    (await author.get('/story/@workflow')).json.history.map((event) => event.comments),
  ).toEqual(['', 'Ready', '']);
});

test('a repeated transition adds nothing, and still reaches what is inside', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'Folder' });
  await admin.post('/folder/@workflow/publish');
  await admin.add('/folder', { title: 'Inner' });
  const again = await admin.post('/folder/@workflow/publish', { include_children: true });
  expect(again.json.review_state).toBe('published');
  expect((await admin.get('/folder/@workflow')).json.history).toHaveLength(2);
  expect(await anonymous.titles('/folder')).toEqual(['Inner']);
});

test.each([
  { effective: '2999-01-01T00:00:00' },
  { effective: '2000-01-01', expires: '2001-01-01' },
])('with %j an item is not listed, but answers at its address', async (dates) => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'Offer' });
  await admin.post('/offer/@workflow/publish', dates);
  expect(await anonymous.titles('/')).toEqual([]);
  expect(await admin.titles('/')).toEqual(['Offer']);
  expect((await anonymous.get('/offer')).status).toBe(200);
});
