import fc from 'fast-check';
import { runJobsNow } from '../jobs/runJobs';
import { freshSite } from '../testing/freshSite';

const [PAST, FUTURE] = ['2001-01-01T00:00:00Z', '2090-01-01T00:00:00Z'];
const dates = [
  [null, null],
  [PAST, null],
  [FUTURE, null],
  [null, PAST],
  [PAST, FUTURE],
  [FUTURE, '2091-01-01T00:00:00Z'],
];
const step = fc.record({
  kind: fc.constantFrom(
    'add',
    'add',
    'add',
    'change',
    'publish',
    'publish',
    'submit',
    'copy',
    'delete',
    'restore',
    'purge',
    'sum',
  ),
  pick: fc.nat(),
  type: fc.constantFrom('Document', 'News Item'),
  subjects: fc.subarray(['x', 'y']),
  dates: fc.constantFrom(...dates),
});

test('after any writes, a total is the number of results', async () => {
  const { site, admin, anonymous, addUser, grant } = await freshSite();
  const readers = [anonymous, admin];
  for (const role of ['Member', 'Reader', 'Reviewer'])
    readers.push(await addUser(role.toLowerCase() + '1', [role]));
  readers.push(await addUser('local'));
  await admin.add('/', { title: 'Shared' });
  await grant('/shared', 'local', 'Editor');
  const kindsDone = new Set();

  for (const [index, { kind, pick, type, subjects, dates: [effective, expires] = [] }] of fc
    .sample(step, { seed: 11, numRuns: 120 })
    .entries()) {
    const any = async (url: string) => {
      const { items } = (await admin.get(url)).json;
      return items[pick % items.length]?.['@id'] ?? '/none';
    };
    const item = await any('/@search?b_size=999&portal_type=Document');
    const fields = { subjects, effective, expires };
    const actions = {
      add: () => admin.post(pick % 2 ? item : '/', { '@type': type, title: 'T', ...fields }),
      change: () => admin.patch(item, fields),
      publish: () => admin.post(`${item}/@workflow/publish`),
      submit: () => admin.post(`${item}/@workflow/submit`),
      copy: () => admin.post('/@copy', { source: item }),
      delete: () => admin.delete(item),
      restore: async () => admin.post(`${await any('/@recyclebin')}/restore`, {}),
      purge: async () => admin.delete(await any('/@recyclebin')),
      sum: () => runJobsNow(site, 'search/sum-up-counts').then(() => ({ status: 200 })),
    };
    if ((await actions[kind]()).status < 300) kindsDone.add(kind);
    if (index % 10 !== 9) continue;
    for (const reader of readers) {
      for (const query of [
        '',
        'portal_type=Document',
        'Subject=x',
        'Subject=y&review_state=published',
      ]) {
        // With a depth, results are counted one by one, and the site root is not among them.
        const plain = (await reader.get(`/@search?b_size=0&path.depth=50&${query}`)).json
          .items_total;
        const root = query ? 0 : 1;
        const quick = (await reader.get(`/@search?b_size=0&${query}`)).json.items_total;
        expect([index, query, quick]).toEqual([index, query, plain + root]);
      }
    }
  }
  expect(kindsDone.size).toBe(9);
}, 120_000);
