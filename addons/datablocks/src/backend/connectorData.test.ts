import { gzipSync } from 'node:zlib';
import { textFile } from '../../../../src/backend/testing/textFile';
import { LIMITS } from './settings';
import { sourceAt } from './sources/sourceAt';
import { connectorSite, serve } from './testing/site';
import { CASES, COLUMNS, TOWNS_CSV } from './testing/towns';

jest.setTimeout(120_000);

let site: Awaited<ReturnType<typeof connectorSite>>;
const FILE = '/towns.csv/@connector-data';
const ENDLESS = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)';

beforeAll(async () => {
  site = await connectorSite();
  await site.admin.add('/', { '@type': 'File', file: textFile(TOWNS_CSV, 'towns.csv') });
});

const usual = { ...LIMITS };
afterEach(() => {
  Object.assign(LIMITS, usual);
  process.env.QUOIN_CONNECTOR_TIMEOUT = '30';
  process.env.QUOIN_CONNECTOR_HOSTS = site.service;
});

async function dataOf(address: string, body?: object) {
  const { json } = await (body ? site.anonymous.post(address, body) : site.anonymous.get(address));
  if (!json.data)
    throw new Error(`${address}: ${JSON.stringify((await site.admin.get(address)).json)}`);
  return json.data;
}
const idsOf = async (address: string, body?: object) =>
  ((await dataOf(address, body)).results.id ?? []).map(Number);
async function failureOf(address: string, client = site.admin) {
  const { status, json } = await client.get(address);
  return `${status} ${json.type}: ${json.message}`;
}

test.each([
  ['a file', async () => FILE],
  ['a result', () => site.connector({})],
  ['SQLite', () => site.connector({ parameters: COLUMNS })],
  ['a service', () => site.connector({ endpoint_url: site.service, parameters: COLUMNS })],
])('filters give the same rows on %s', async (kind, provider) => {
  const address = await provider();
  // The service's own engine decides how a word compares to a number.
  const cases = CASES.filter(([query]) => kind !== 'a service' || !query.endsWith('[lt]=many'));
  const found = cases.map(async ([query]) => [query, await idsOf(`${address}?${query}`)]);
  expect(await Promise.all(found)).toEqual(cases);
});

test('a date equals its other spellings, whether or not SQLite does the filtering', async () => {
  const sql_query = `SELECT * FROM (SELECT id, day || ' 00:00:00' AS day FROM towns)`;
  for (const parameters of [[], ['day']]) {
    const address = await site.connector({ sql_query, parameters });
    expect(await idsOf(`${address}?day[in]=2020-01-05,2021-06-30T00:00:00Z`)).toEqual([1, 2]);
    expect(await idsOf(`${address}?day[ne]=2020-01-05`)).toEqual([2, 3, 4, 5]);
  }
});

test('the URL, the form and the criteria act together, before sorting and paging', async () => {
  const data_query = [
    { i: 'NUTS_CODE', o: 'plone.app.querystring.operation.selection.any', v: ['FR', 'RO'] },
    { i: 'people', o: 'eea.api.dataconnector.queryparser._gt', v: 9 },
    { i: 'path', o: 'plone.app.querystring.operation.string.path', v: { deep: true } },
  ];
  const form = { 'id[lt]': 5, p: 2, nrOfHits: 1, sort_on: 'people' };
  expect(await dataOf(`${FILE}?id[lt]=0`, { form, data_query })).toMatchObject({
    results: { name: ['Brașov'], people: ['237'] },
    values: { people: [237], day: [Date.UTC(2020, 0, 5)] },
    columns: COLUMNS.map((name) => ({ name })),
    total: 2,
  });
  expect(await idsOf(`${FILE}?data_query=${JSON.stringify(data_query)}`)).toEqual([1, 2]);
  expect(await dataOf(`${FILE}?distinct=NUTS_CODE&sort_on=NUTS_CODE&nrOfHits=3`)).toMatchObject({
    results: { NUTS_CODE: ['DE', 'FR', 'RO'] },
    total: 4,
  });
  const { results, total } = await dataOf(`${FILE}?p=3&nrOfHits=3`);
  expect([results, total]).toEqual([{}, 5]);
});

test.each([
  ['p=0', '"p" must be'],
  ['id[near]=1', 'The operator for "id"'],
  [`name=${'x'.repeat(1001)}`, 'A value for "name"'],
  ['data_query={', '"data_query" must be'],
  ['extra_conditions=1=1', '"extra_conditions" is not accepted'],
])('bad request %# is refused', async (query, message) => {
  expect(await failureOf(`${FILE}?${query}`)).toContain(`400 badRequest: ${message}`);
});

test('what is no table says so', async () => {
  await site.admin.add('/', { '@type': 'File', file: textFile('%PDF-1.7', 'a.pdf') });
  expect(await failureOf('/a.pdf/@connector-data')).toMatch(/^422 notATable: .*PDF/);
  expect(await failureOf('/@connector-data')).toMatch(/^422 notAFile/);
});

test('parameters act before grouping, and a required one has to be there', async () => {
  const address = await site.connector({
    sql_query: `SELECT sum(people) AS people, 9007199254740993 AS big, 'a\u2028b' AS big, x'0aff' AS bytes
      FROM towns t WHERE id = 1 OR id > 1 GROUP BY 1 = 1; -- all of them`,
    parameters: ['t*NUTS_CODE', 'people'],
    required_parameters: ['NUTS_CODE'],
    collate: 'NOCASE',
    readme: 'Counted in May.',
  });
  expect(await dataOf(`${address}?NUTS_CODE=`)).toMatchObject({ total: 0, missing: ['NUTS_CODE'] });
  expect(await dataOf(`${address}?NUTS_CODE=fr&people[lt]=60`)).toMatchObject({
    results: { people: [63], big: ['9007199254740993'], 'big (2)': ['a\u2028b'], bytes: ['0aff'] },
    metadata: { readme: 'Counted in May.' },
  });
});

test('a union is filtered whole, pages share one call, and a version must be listed', async () => {
  const address = await site.connector({
    endpoint_url: site.service,
    sql_query: 'SELECT id FROM [DB_VERSION].towns t UNION SELECT 0 UNION SELECT 9 ORDER BY id DESC',
    parameters: ['t*id'],
    db_versions: ['main'],
  });
  site.statements.length = 0;
  const page = (p: number) => idsOf(`${address}?id[lt]=3&nrOfHits=2&p=${p}&db_version=latest`);
  expect([...(await Promise.all([page(1), page(2)])), await page(2)]).toEqual([[2, 1], [0], [0]]);
  expect(await failureOf(`${address}?db_version=temp`)).toMatch(/^400.*"db_version"/);
  expect(site.statements).toHaveLength(1);
});

test('only administrators write queries, and only editors read them', async () => {
  const { admin, anonymous } = site;
  const editor = await site.addUser('eve', ['Editor', 'Contributor']);
  const address = await site.connector({ sql_query: 'SELECT * FROM hidden' });
  const path = address.replace('/@connector-data', '');
  const fields = { '@type': 'Connector', title: 'Mine', endpoint_url: 'source:towns' };
  const sql_query = 'SELECT * FROM unseen';
  await admin.patch(path, { sql_query });

  const offered = { id: 'Connector', addable: false };
  expect((await editor.get('/@types')).json).toContainEqual(expect.objectContaining(offered));
  for (const attempt of [
    () => editor.post('/', { ...fields, sql_query }),
    () => editor.patch(path, { parameters: ['secret'] }),
    () => editor.patch(`${path}/@history`, { version: 0 }),
    () => editor.post('/@copy', { source: path }),
  ])
    expect((await attempt()).json.message).toMatch(/^Only an administrator/);
  const unchanged = { sql_query, parameters: [], collate: '' };
  expect((await editor.patch(path, { ...unchanged, readme: 'Mine' })).status).toBe(204);

  expect(await failureOf(address, editor)).toMatch(/^502 queryFailed.*no such table: unseen/);
  for (const url of [path, address, '/@search?fullobjects=1&metadata_fields=_all'])
    expect(String((await anonymous.get(url)).bytes)).not.toMatch(/unseen|source:/);
  expect((await anonymous.get('/@search?SearchableText=unseen')).json.items_total).toBe(0);
  await admin.add('/', { ...fields, sql_query });
  expect((await anonymous.get('/mine/@connector-data')).status).toBe(401);
});

test('SQLite itself refuses to write, and a fault in a late row is no short table', async () => {
  const select = { head: '', from: '', where: '', tail: '', isCompound: false };
  const query = { select: { ...select, columns: 'DELETE FROM towns RETURNING id' } };
  await expect(
    sourceAt('source:towns').run(
      { ...query, conditions: [], collation: '' },
      new AbortController().signal,
    ),
  ).rejects.toMatchObject({ code: 'queryFailed' });
  expect(site.db.prepare('SELECT id FROM towns').all()).toHaveLength(5);

  const sql_query = `SELECT json(iif(id < 4, '1', '{')) FROM towns`;
  expect(await failureOf(await site.connector({ sql_query }))).toMatch(/^502.*malformed JSON/);
  const unknown = await site.connector({ endpoint_url: 'source:other' });
  expect(await failureOf(unknown)).toMatch(/^422 sourceNotAllowed.*QUOIN_DATA_SOURCE_OTHER/);
});

test('endless queries are stopped by size and by time, while the site answers', async () => {
  const long = await site.connector({ sql_query: `${ENDLESS} SELECT i FROM n` });
  LIMITS.sourceRows = 50;
  expect(await failureOf(long)).toMatch(/resultTooLarge.*50 rows/);
  Object.assign(LIMITS, usual, { sourceBytes: 500 });
  expect(await failureOf(long)).toMatch(/resultTooLarge.*500 bytes/);

  const sql_query = `${ENDLESS} SELECT count(*) FROM n`;
  const slow = await site.connector({ sql_query, parameters: ['i'] });
  Object.assign(LIMITS, { running: 1, waiting: 1 });
  process.env.QUOIN_CONNECTOR_TIMEOUT = '1';
  const failures = [1, 2, 3].map((i) => site.anonymous.get(`${slow}?i[gt]=${i}`));
  expect(await idsOf(`${FILE}?id=1`)).toEqual([1]);
  const statuses = (await Promise.all(failures)).map(({ status }) => status);
  expect(statuses.sort()).toEqual([503, 504, 504]);
});

test('a service must be allowed at each hop, and its failures are named', async () => {
  const reached: unknown[] = [];
  const other = await serve((request, response) => {
    reached.push(request.headers.authorization);
    response.end('{"results": [{"id": 7}]}');
  });
  const logins = new Set();
  const origin = await serve(({ url, headers, socket }, response) => {
    logins.add(headers.authorization);
    if (url === '/away') response.writeHead(307, { location: other }).end();
    if (url === '/loop') response.writeHead(302, { location: url }).end();
    if (url === '/down') response.writeHead(500).end('{"results": []}');
    if (url === '/html') response.end('<html>');
    if (url === '/errors') response.end('{"errors": [{"error": "Offline"}]}');
    if (url === '/cut') socket.destroy();
    if (url === '/large')
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(9000)));
  });
  const at = (path: string) =>
    site.connector({ endpoint_url: origin.replace('//', '//me:s3cret@') + path });

  const away = await at('/away');
  expect(await failureOf(away)).toContain(`${origin} is not in QUOIN_CONNECTOR_HOSTS`);
  expect(logins.size).toBe(0);
  process.env.QUOIN_CONNECTOR_HOSTS = `${origin}, ${other.replace('http://', '')}`;
  expect(await failureOf(away)).toContain(`${other} is not in QUOIN_CONNECTOR_HOSTS`);
  expect(reached).toEqual([]);
  process.env.QUOIN_CONNECTOR_HOSTS = `${origin}, ${other}`;
  expect(await idsOf(away)).toEqual([7]);
  expect([reached, [...logins]]).toEqual([[undefined], [`Basic ${btoa('me:s3cret')}`]]);

  LIMITS.sourceBytes = 1000;
  for (const [path, expected] of Object.entries({
    '/loop': /^502 badReply.*redirected/,
    '/down': /^502 badReply.*500/,
    '/html': /^502 badReply.*JSON/,
    '/errors': /^502 queryFailed.*Offline/,
    '/cut': /^503 unavailable/,
    '/large': /^422 resultTooLarge/,
    '/silent': /^504 timedOut/,
  })) {
    if (path === '/silent') process.env.QUOIN_CONNECTOR_TIMEOUT = '0.05';
    const failure = await failureOf(await at(path));
    expect(failure).toMatch(expected);
    expect(failure).not.toContain('s3cret');
  }
});
