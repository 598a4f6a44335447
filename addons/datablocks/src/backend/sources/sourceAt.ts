import { badConnector, notAllowed } from '../ConnectorError';
import { databaseVariable } from '../settings';
import { postgresSource } from './postgresSource';
import { serviceSource } from './serviceSource';
import type { Source } from './Source';
import { sqliteSource } from './sqliteSource';

function database(name: string): Source {
  const variable = databaseVariable(name);
  const address = process.env[variable] ?? '';
  if (/^postgres(ql)?:\/\//.test(address)) return postgresSource(address);
  if (/^sqlite:./.test(address)) return sqliteSource(address.slice('sqlite:'.length));
  throw notAllowed(`${variable} must be set to postgres://… or sqlite:<file>.`);
}

export function sourceAt(endpoint: string): Source {
  const [, name] = /^source:([\w-]+)$/.exec(endpoint) ?? [];
  if (name) return database(name);
  if (/^https?:/i.test(endpoint) && URL.canParse(endpoint)) return serviceSource(new URL(endpoint));
  throw badConnector('The data source must be an HTTP address, or source:<name>.');
}
