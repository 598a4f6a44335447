// Times the reading and querying of table files. See docs/table-files.md.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  textCell,
  textRow,
  workbookParts,
  zip,
} from '../addons/datatable/src/parse/testing/workbooks';
import { queryTable } from '../addons/datatable/src/query';
import type { TableQuery } from '../addons/datatable/src/query';
import { cachedTable } from '../addons/datatable/src/server';

const SIZES = [10_000, 100_000, 1_000_000];
const RUNS = 41;
const MB = 1024 * 1024;
const HEADER = ['id', 'name', 'town', 'amount', 'share', 'day'];
const TOWNS = ['Oslo', 'Bern', 'Zürich', 'Cluj', 'Lyon', 'Porto', 'Gent'];

type Figures = Record<string, number>;

function rowAt(index: number): [number, string, string, number, number, number] {
  const mixed = Math.imul(index + 1, 2654435761) >>> 0;
  const town = TOWNS[mixed % TOWNS.length] ?? '';
  const day = 40_000 + (mixed % 5000);
  return [index + 1, `Item ${mixed.toString(36)}`, town, (mixed % 1e6) / 100, mixed % 101, day];
}

function csvOf(rows: number): Buffer {
  const lines = Array.from({ length: rows }, (_, index) => {
    const [id, name, town, amount, share, day] = rowAt(index);
    const date = new Date(Date.UTC(1899, 11, 30 + day)).toISOString().slice(0, 10);
    return [id, name, town, amount.toFixed(2).replace('.', ','), `${share}%`, date].join(';');
  });
  return Buffer.from(['Orders', HEADER.join(';'), lines.join('\r\n')].join('\r\n'));
}

function xlsxOf(rows: number): Buffer {
  const lines = Array.from({ length: rows }, (_, index) => {
    const [id, name, town, amount, share, day] = rowAt(index);
    const texts = `${textCell(name)}<c t="s"><v>${TOWNS.indexOf(town)}</v></c>`;
    const numbers = [amount, share / 100, day].map((value, s) => `<c s="${s}"><v>${value}</v></c>`);
    return `<row><c><v>${id}</v></c>${texts}${numbers.join('')}</row>`;
  });
  const options = { strings: TOWNS.map((town) => `<t>${town}</t>`), formats: [0, 9, 14] };
  return zip(workbookParts({ Orders: textRow(...HEADER) + lines.join('') }, options));
}

function memory(): number {
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / MB;
}

async function memoryAtRest(): Promise<number> {
  if (!globalThis.gc) throw new Error('Run this with `npm run bench:tables`.');
  // Buffers are freed a moment after the collection that finds them.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await sleep(50);
  }
  return memory();
}

/** In processor time, which other programs on the machine disturb less than the clock. */
async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function measure(rows: number, format: 'CSV' | 'XLSX'): Promise<Figures> {
  const bytes = format === 'CSV' ? csvOf(rows) : xlsxOf(rows);
  const file = { version: format + rows, size: bytes.length, read: async () => bytes };
  const before = await memoryAtRest();
  let peak = before;
  const watch = setInterval(() => (peak = Math.max(peak, memory())), 20);
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const reading = await timed(() => cachedTable(file));
  delays.disable();
  clearInterval(watch);
  const figures: Figures = {
    [`${format}: size, MB`]: bytes.length / MB,
    [`${format}: reading it, ms`]: reading,
    [`${format}: memory while reading, MB`]: peak - before,
    [`${format}: memory kept, MB`]: (await memoryAtRest()) - before,
    [`${format}: event loop held, 99th percentile, ms`]: delays.percentile(99) / 1e6,
  };
  const page = async (query: TableQuery): Promise<void> => {
    const { table, memo } = await cachedTable(file);
    const { rowCount, total } = await queryTable(table, query, memo);
    if (rowCount !== rows || total === 0) throw new Error('The table was misread.');
  };
  await page({});
  if (format === 'XLSX') return figures;

  const firsts: Record<string, TableQuery> = {
    'First sort by a number': { sort: { column: 'amount' } },
    'First sort by a text with 7 values': { sort: { column: 'town' } },
    'First sort by a text that never repeats': { sort: { column: 'name' } },
    'First search in all columns': { search: 'zurich 2015' },
    'First filter with `gt`': { filters: [{ column: 'amount', operator: 'gt', value: 5000 }] },
  };
  for (const [name, query] of Object.entries(firsts))
    figures[`${name}, ms`] = await timed(() => page(query));
  const later: number[] = [];
  for (let run = 1; run <= RUNS; run++)
    later.push(await timed(() => page({ sort: { column: 'name' }, page: run * 7 })));
  figures['Any later page, median, ms'] = later.sort((a, b) => a - b)[RUNS >> 1] ?? NaN;
  return figures;
}

export async function run(): Promise<void> {
  // Warms up.
  await measure(5000, 'CSV');
  await measure(5000, 'XLSX');
  const results: Figures[] = [];
  for (const rows of SIZES)
    results.push({ ...(await measure(rows, 'CSV')), ...(await measure(rows, 'XLSX')) });
  console.log(`| Rows | ${SIZES.map((rows) => rows.toLocaleString('en')).join(' | ')} |`);
  console.log('| --- | --: | --: | --: |');
  for (const name of Object.keys(results[0] ?? {})) {
    const cells = results.map(({ [name]: value = NaN }) => value.toFixed(value < 10 ? 1 : 0));
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
}
