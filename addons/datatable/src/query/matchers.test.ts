import { queryTable } from './queryTable';
import { tableFromColumns } from './tableFromColumns';

const like = (value: string) => ({
  filters: [{ column: 'name', operator: 'like' as const, value }],
});

test('finds the start of a Greek word that is typed up to a capital sigma', async () => {
  const table = await tableFromColumns([['name', ['ΚΩΣΤΑΣ', 'Κως', 'ΑΘΗΝΑ']]]);
  for (const query of [{ search: 'ΚΩΣ' }, like('ΚΩΣ%')])
    expect((await queryTable(table, query)).rows).toEqual([['ΚΩΣΤΑΣ'], ['Κως']]);
});

test('a run of % costs no more than one', async () => {
  const table = await tableFromColumns([['name', ['abc', 'ac', 'abd', '']]]);
  const run = '%'.repeat(400);
  const tries = jest.spyOn(RegExp.prototype, 'test');
  const { rows } = await queryTable(table, like(`a${run}c`));
  const count = tries.mock.calls.length;
  tries.mockRestore();
  expect(rows).toEqual([['abc'], ['ac']]);
  expect(count).toBeLessThan(100);
  expect((await queryTable(table, like(run))).total).toBe(4);
});
