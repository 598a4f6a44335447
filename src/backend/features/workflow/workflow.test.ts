import { freshSite } from '../../testing/freshSite';

test('an author submits, a reviewer publishes, and visitors see only the result', async () => {
  const { addUser, anonymous } = await freshSite();
  const author = await addUser('author', ['Contributor']);
  const reviewer = await addUser('reviewer', ['Reviewer']);
  await author.add('/', { title: 'Story' });

  expect((await author.get('/story/@workflow')).json.transitions).toMatchObject([
    { title: 'Submit for publication' },
  ]);
  expect((await author.post('/story/@workflow/publish')).status).toBe(401);
  expect((await reviewer.get('/story')).status).toBe(401);
  await author.post('/story/@workflow/submit', { comment: 'Ready' });
  expect((await anonymous.get('/story')).status).toBe(401);

  expect((await reviewer.post('/story/@workflow/publish')).json).toMatchObject({
    action: 'publish',
    actor: 'reviewer',
    review_state: 'published',
  });
  expect((await reviewer.post('/story/@workflow/publish')).json.error.type).toBe(
    'WorkflowException',
  );
  expect((await anonymous.get('/story')).json.effective).toMatch(/^2\d{3}-.*\+00:00$/);
  expect((await anonymous.get('/story/@workflow')).json).toMatchObject({
    history: [],
    transitions: [],
  });
  expect(
    (await author.get('/story/@workflow')).json.history.map((event) => event.comments),
  ).toEqual(['', 'Ready', '']);
});
