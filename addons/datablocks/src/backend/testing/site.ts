import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Database from 'libsql';
import backend from '..';
import { addonFeature } from '../../../../../src/backend/addons/addonFeature';
import { freshSite } from '../../../../../src/backend/testing/freshSite';
import { TOWNS_SQL } from './towns';

const cleanUps: Array<() => void> = [];
afterAll(() => cleanUps.forEach((cleanUp) => cleanUp()));

/** A server on loopback, and its origin. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  cleanUps.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The towns as `source:towns`, and behind a service in the manner of Discodata. */
export async function connectorSite() {
  const folder = mkdtempSync(join(tmpdir(), 'quoin towns #'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'towns.db');
  const db = new Database(file);
  db.exec(TOWNS_SQL);

  const statements: string[] = [];
  const service = await serve(async (request, response) => {
    const query = new URLSearchParams(await text(request)).get('query')!;
    statements.push(query);
    try {
      const results = db.prepare(query.replace(/(?<=[ (])N'/g, "'")).all();
      response.end(JSON.stringify({ results }));
    } catch (error) {
      response.end(JSON.stringify({ errors: [{ error: (error as Error).message }] }));
    }
  });
  process.env.QUOIN_DATA_SOURCE_TOWNS = `sqlite:${file}`;
  process.env.QUOIN_CONNECTOR_HOSTS = service;
  process.env.QUOIN_CONNECTOR_TIMEOUT = '30';

  const made = await freshSite([
    addonFeature({ owner: 'addon:quoin-datablocks', load: () => ({ default: backend }) }),
  ]);
  let count = 0;
  /** Publishes a connector, and gives the address of its data. */
  async function connector(fields: object) {
    const id = `connector-${++count}`;
    const usual = { endpoint_url: 'source:towns', sql_query: 'SELECT * FROM towns' };
    await made.admin.add('/', { '@type': 'Connector', id, title: id, ...usual, ...fields });
    await made.admin.post(`/${id}/@workflow/publish`);
    return `/${id}/@connector-data`;
  }
  return { ...made, db, service, statements, connector };
}
