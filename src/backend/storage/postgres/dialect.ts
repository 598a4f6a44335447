import {
  DataTypeNode,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  RawNode,
} from 'kysely';
import type { ColumnDefinitionNode, Dialect, Driver } from 'kysely';

// As in SQLite: text compares by code point whatever the server's locale, and integers have 64 bits.
const COLUMN_TYPES: Record<string, string | undefined> = {
  text: 'text collate "C"',
  integer: 'bigint',
  real: 'double precision',
  blob: 'bytea',
};

class Compiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && COLUMN_TYPES[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: RawNode.createWithSql(type) } : node);
  }
}

async function nothing(): Promise<void> {}

async function refuse(): Promise<void> {
  throw new Error('Use Storage.write for a transaction.');
}

/** Kysely over connections whose life and transactions `openPostgres` manages. */
export function dialectFor(
  acquireConnection: Driver['acquireConnection'],
  releaseConnection: Driver['releaseConnection'] = nothing,
): Dialect {
  return {
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new Compiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createDriver: () => ({
      init: nothing,
      acquireConnection,
      releaseConnection,
      beginTransaction: refuse,
      commitTransaction: refuse,
      rollbackTransaction: refuse,
      destroy: nothing,
    }),
  };
}
