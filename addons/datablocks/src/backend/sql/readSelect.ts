import { badConnector } from '../ConnectorError';
import { tokensOf } from './tokens';
import type { Grammar, Token } from './tokens';

/** A statement, cut where conditions go in. Each part but `where` has its keyword. */
export interface Select {
  /** `WITH …` */
  head: string;
  columns: string;
  from: string;
  where: string;
  /** From `GROUP BY` on. */
  tail: string;
  /** A union or the like, which has become the only table in `from`. */
  isCompound: boolean;
}

const WRITING = ['INSERT', 'UPDATE', 'DELETE', 'INTO'];
// Transact-SQL needs no semicolon between statements, and a service cannot be opened read-only.
const SERVICE_COMMANDS = `ALTER BACKUP BEGIN BULK CHECKPOINT COMMIT CREATE DBCC DECLARE DENY DROP
  EXEC EXECUTE GRANT KILL MERGE OPENDATASOURCE OPENQUERY OPENROWSET PRINT RAISERROR RECONFIGURE
  RESTORE REVERT REVOKE ROLLBACK SET SETUSER SHUTDOWN TRIGGER TRUNCATE UPDATETEXT USE WAITFOR WHILE
  WRITETEXT`.split(/\s+/);
const COMBINING = ['UNION', 'INTERSECT', 'EXCEPT'];
const ENDINGS: Record<Grammar, string[]> = {
  postgres: ['ORDER', 'LIMIT', 'OFFSET', 'FETCH', 'WINDOW'],
  sqlite: ['ORDER', 'LIMIT', 'WINDOW'],
  service: ['ORDER', 'LIMIT', 'OPTION'],
};

function checkReadsOnly(tokens: Token[], grammar: Grammar): void {
  const refused = grammar === 'service' ? [...WRITING, ...SERVICE_COMMANDS] : WRITING;
  const command = tokens.find(({ word = '' }) => refused.includes(word));
  if (command)
    throw badConnector(`The query may only read. If ${command.text} is a name, quote it.`);
  const count = (words: string[]): number =>
    tokens.filter(({ word = '', depth }) => depth === 0 && words.includes(word)).length;
  const selects = count(['SELECT']);
  if (
    !['SELECT', 'WITH'].includes(tokens.find(({ text }) => text !== ' ')?.word ?? '') ||
    tokens.some(({ text }) => text === ';') ||
    selects === 0 ||
    selects > count(COMBINING) + 1
  )
    throw badConnector('The query must be one SELECT statement.');
}

export function readSelect(sql: string, grammar: Grammar): Select {
  const tokens = tokensOf(sql, grammar);
  while ([' ', ';'].includes(tokens.at(-1)?.text ?? '')) tokens.pop();
  checkReadsOnly(tokens, grammar);

  const wordBefore = (index: number): string | undefined =>
    tokens.findLast(({ text }, at) => at < index && text !== ' ')?.word;
  // As in `IS DISTINCT FROM`, `WITHIN GROUP` and `AS window`, where no clause begins.
  const isClause = (index: number): boolean =>
    !['DISTINCT', 'WITHIN', 'AS'].includes(wordBefore(index) ?? '');
  const find = (words: string[], otherwise: number): number => {
    const found = tokens.findIndex(
      ({ word = '', depth }, index) => depth === 0 && words.includes(word) && isClause(index),
    );
    return found < 0 ? otherwise : found;
  };
  const part = (start: number, end?: number): string =>
    tokens
      .slice(start, end)
      .map(({ text }) => text)
      .join('')
      .trim();

  const start = find(['SELECT'], 0);
  const head = part(0, start);
  if (find(COMBINING, 0) > 0) {
    const end = find(
      ENDINGS[grammar].filter((word) => word !== 'WINDOW'),
      tokens.length,
    );
    const from = `FROM (${part(start, end)}) AS combined`;
    return { head, columns: 'SELECT *', from, where: '', tail: part(end), isCompound: true };
  }
  const tail = find(['GROUP', 'HAVING', ...ENDINGS[grammar]], tokens.length);
  const where = find(['WHERE'], tail);
  const from = find(['FROM'], where);
  if (from > where || where > tail) throw badConnector("The query's clauses are out of order.");
  return {
    head,
    columns: part(start, from),
    from: part(from, where),
    where: part(where + 1, tail),
    tail: part(tail),
    isCompound: false,
  };
}
