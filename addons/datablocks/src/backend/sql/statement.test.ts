import fc from 'fast-check';
import Database from 'libsql';
import { OPERATORS } from 'quoin-datatable/query';
import { planQuery } from '../connectorData';
import { readRequest } from '../readRequest';
import { postgresDialect } from './postgresDialect';
import { readSelect } from './readSelect';
import { serviceDialect } from './serviceDialect';
import { sqliteDialect } from './sqliteDialect';
import { writeStatement } from './writeStatement';

const GRAMMARS = ['postgres', 'sqlite', 'service'] as const;
const RUNS = { seed: 7, numRuns: 300 };
const fields = { sql_query: 'SELECT a FROM DB_VERSION.t WHERE shown = 1', parameters: ['a'] };

const pieces = `' '' " \\ ; -- /* */ ) ( [ ] % $1 ?1 $& OR 1=1 DB_VERSION ʼ é 0`.split(' ');
const awkward = fc.oneof(
  fc.array(fc.constantFrom(...pieces, ' ', '\n', '\0')).map((parts) => parts.join('')),
  fc.string({ unit: 'binary' }),
);

function statementFor(grammar: (typeof GRAMMARS)[number], form: object) {
  const { query } = planQuery(fields, grammar, readRequest(new URLSearchParams(), { form }));
  const dialects = {
    postgres: postgresDialect('', [], new Map()),
    sqlite: sqliteDialect('', []),
    service: serviceDialect(''),
  };
  try {
    return writeStatement(query, dialects[grammar]);
  } catch (error) {
    expect(grammar).toBe('service');
    throw error;
  }
}

function unlessRefused(check: () => void) {
  try {
    check();
  } catch (error) {
    if ((error as { code?: string }).code !== 'badRequest') throw error;
    fc.pre(false);
  }
}

test.each(GRAMMARS)('no value changes a statement for %s', (grammar) => {
  const shape = (form: object) => {
    const statement = statementFor(grammar, form);
    return grammar === 'service' ? statement.replace(/N?'([^'\\]|'')*'/g, '?') : statement;
  };
  fc.assert(
    fc.property(fc.constantFrom(...OPERATORS), awkward, awkward, (operator, value, key) =>
      unlessRefused(() => {
        const filter = `a[${operator}]`;
        const form = { [`x${key}`]: value, [filter]: [`x${value}`] };
        expect(shape(form)).toBe(shape({ [filter]: 'x' }));
      }),
    ),
    RUNS,
  );
});

test('db_version and extra_conditions are refused unless they are empty or listed', () => {
  const keys = fc.constantFrom('db_version', 'extra_conditions');
  fc.assert(
    fc.property(keys, fc.oneof(awkward, fc.jsonValue()), (key, value) => {
      fc.pre([value].flat().some((each) => each !== null && each !== ''));
      expect(() => statementFor('sqlite', { [key]: value })).toThrow(key);
    }),
    RUNS,
  );
  expect(statementFor('sqlite', { db_version: 'latest', extra_conditions: [] })).toBe(
    'SELECT a FROM latest.t WHERE (shown = 1)',
  );
});

test('an engine reads a literal as the value that was sent', () => {
  const db = new Database(':memory:');
  db.exec("ATTACH ':memory:' AS latest; CREATE TABLE latest.t (a text, shown)");
  fc.assert(
    fc.property(awkward, (text) =>
      unlessRefused(() => {
        const a = `x${text}x`;
        const statement = statementFor('service', { a }).replace("IN (N'", "IN ('");
        db.exec('DELETE FROM t');
        db.prepare("INSERT INTO t VALUES (?1, 1), (?1, 0), ('other', 1)").run([a]);
        expect(db.prepare(statement).all()).toEqual([{ a }]);
      }),
    ),
    { ...RUNS, numRuns: 100 },
  );
});

test.each([
  '',
  'DROP TABLE t',
  "ATTACH 'other.db' AS other",
  'PRAGMA query_only = OFF',
  'SELECT 1; SELECT 2',
  'SELECT 1 SELECT 2',
  'SELECT * INTO copy FROM t',
  'WITH gone AS (DELETE FROM t RETURNING *) SELECT * FROM gone',
  'SELECT 1) AS a, (SELECT 2',
  "SELECT 'open",
  'SELECT 1 /* open',
])('the query "%s" is refused', (sql) => {
  for (const grammar of GRAMMARS) expect(() => readSelect(sql, grammar)).toThrow('not set up');
});

test.each([
  ['service', 'SELECT 1 DROP TABLE t'],
  ['service', 'SELECT a\u00a0EXEC p'],
  ['service', 'SELECT 1eEXEC p'],
  ['postgres', 'SELECT $1'],
  ['sqlite', 'SELECT ?'],
] as const)('for %s, "%s" is refused', (grammar, sql) => {
  expect(() => readSelect(sql, grammar)).toThrow('not set up');
});

test('only the outermost clauses count', () => {
  const head = 'WITH w AS (SELECT 1 WHERE true)';
  const columns = `SELECT $a$; where$a$, E'\\'; from', t.order, a IS DISTINCT FROM b, mode() WITHIN GROUP (ORDER BY "into")`;
  const sql = `${head} ${columns} FROM t -- it's\nWHERE/* ; */a OR b GROUP BY a LIMIT 1;`;
  expect(readSelect(sql, 'postgres')).toEqual({
    head,
    columns,
    from: 'FROM t',
    where: 'a OR b',
    tail: 'GROUP BY a LIMIT 1',
    isCompound: false,
  });
});
