import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { parseTable } from '../../addons/datatable/src/parse/parseTable';
import { ROOT } from '../support/processes';

const SPECTRUM = path.resolve(ROOT, '../shared/data/csv-spectrum');

test('every file of csv-spectrum gives its records, with nothing overridden', async () => {
  const names = readdirSync(path.join(SPECTRUM, 'csvs'));
  expect(names.length).toBeGreaterThan(10);
  for (const name of names) {
    const { columns, rowCount } = await parseTable(readFileSync(path.join(SPECTRUM, 'csvs', name)));
    const records = Array.from({ length: rowCount }, (_, row) =>
      Object.fromEntries(columns.map((column) => [column.name, column.text(row)])),
    );
    const expected = readFileSync(
      path.join(SPECTRUM, 'json', name.replace(/csv$/, 'json')),
      'utf8',
    );
    expect(records, name).toEqual(JSON.parse(expected));
  }
});
