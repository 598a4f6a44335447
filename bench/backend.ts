// Times the embedded backend at 10,000 items and at 100,000. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import pino from 'pino';
import { createUser } from '../src/backend/access/users';
import type { Site } from '../src/backend/core/context';
import { coreFeatures } from '../src/backend/features';
import { dispatch } from '../src/backend/http/dispatch';
import { runJobsNow } from '../src/backend/jobs/runJobs';
import { firstRun } from '../src/backend/setup/firstRun';
import { openSite } from '../src/backend/setup/openSite';
import { addArea } from './fillSite';

const PASSWORD = 'only-for-the-benchmark';
const RUNS = 41;

type Call = [user: string, url: string, body?: object];

function listing(i: string, operation: string, v: unknown): [string, object] {
  const query = [{ i, o: `plone.app.querystring.operation.${operation}`, v }];
  return [
    '/@querystring-search',
    { query, sort_on: 'effective', sort_order: 'descending', metadata_fields: '_all' },
  ];
}

const news = listing('portal_type', 'selection.any', ['News Item']);
const CASES: Record<string, Call> = {
  'Page with its expansions': [
    '',
    '/first/section-3/item-1?expand=breadcrumbs,navigation,actions,navroot',
  ],
  'Listing of a type, site-wide': ['', ...news],
  'The same for a Member': ['member', ...news],
  'The same for a Manager': ['admin', ...news],
  'Listing of a tag, site-wide': ['', ...listing('Subject', 'selection.any', ['tag7'])],
  'Listing of a folder of 500': ['', ...listing('path', 'string.absolutePath', '/first/section-3')],
  'Listing of two tags, site-wide': ['', ...listing('Subject', 'selection.any', ['tag7', 'tag8'])],
  'Full-text search, 1 item in 100 matches': ['', '/@search?SearchableText=w777x'],
};

async function send(
  site: Site,
  tokens: Record<string, string>,
  [user, url, body]: Call,
): Promise<string> {
  const reply = await dispatch(site, {
    method: body ? 'POST' : 'GET',
    url,
    baseUrl: 'http://localhost',
    headers: user ? { authorization: `Bearer ${tokens[user]}` } : {},
    body: body && Readable.from([Buffer.from(JSON.stringify(body))]),
  });
  if (reply.status !== 200) throw new Error(`${url} gave ${reply.status}: ${String(reply.body)}`);
  return String(reply.body);
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function medians(site: Site, tokens: Record<string, string>): Promise<number[]> {
  await runJobsNow(site, 'search/sum-up-counts');
  const times = Object.values(CASES).map((call) => ({ call, all: [] as number[] }));
  for (let run = -RUNS; run < RUNS; run++) {
    for (const { call, all } of times) {
      const time = await timed(() => send(site, tokens, call));
      // The first half warms up.
      if (run >= 0) all.push(time);
    }
  }
  return times.map(({ all }) => all.sort((a, b) => a - b)[RUNS >> 1] ?? NaN);
}

async function measure(site: Site): Promise<void> {
  if (await site.storage.reader.selectFrom('items').select('id').executeTakeFirst()) {
    throw new Error('The benchmark needs an empty database.');
  }
  await firstRun(site, { adminPassword: PASSWORD, sampleSite: false });
  await site.storage.write((db) =>
    createUser(db, { id: 'member', password: PASSWORD, roles: ['Member'] }),
  );
  const tokens: Record<string, string> = {};
  for (const login of ['admin', 'member']) {
    tokens[login] = JSON.parse(
      await send(site, tokens, ['', '/@login', { login, password: PASSWORD }]),
    ).token;
  }
  await addArea(site, 'first', 10_000);
  const small = await medians(site, tokens);
  await addArea(site, 'second', 90_000);
  const large = await medians(site, tokens);

  console.log('| Median, ms | 10,000 items | 100,000 items | Ratio |\n| --- | --: | --: | --: |');
  Object.keys(CASES).forEach((name, index) => {
    const [before = NaN, after = NaN] = [small[index], large[index]];
    console.log(
      `| ${name} | ${[before, after, after / before].map((value) => value.toFixed(1)).join(' | ')} |`,
    );
  });
  const move = await timed(() =>
    send(site, tokens, ['admin', '/second/@move', { source: '/first' }]),
  );
  console.log(`| Moving a folder of 10,000, once | | ${move.toFixed(0)} | |`);
}

export async function run(): Promise<void> {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'quoin-bench-'));
  const options = {
    dataDir,
    databaseUrl: process.env.QUOIN_BENCH_DATABASE_URL,
    logger: pino({ level: 'error' }),
  };
  const site = await openSite(options, coreFeatures);
  try {
    await measure(site);
  } finally {
    await site.storage.close();
    rmSync(dataDir, { recursive: true });
  }
}
