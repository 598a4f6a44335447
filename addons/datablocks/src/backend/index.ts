import { defineBackend, HttpError, json } from 'quoin-cms/backend';
import type { EndpointContext, Reply } from 'quoin-cms/backend';
import { TableError } from 'quoin-datatable/server';
import { samplePages } from '../sample';
import { connectorData } from './connectorData';
import { ConnectorError } from './ConnectorError';
import { connectorType } from './connectorType';
import { fileData } from './fileData';
import type { ConnectorErrorCode, ConnectorReply } from './protocol';
import { readRequest } from './readRequest';

const STATUSES: Partial<Record<ConnectorErrorCode, number>> = {
  badRequest: 400,
  queryFailed: 502,
  badReply: 502,
  unavailable: 503,
  timedOut: 504,
};
const UNPROCESSABLE = 422;

async function refusal(error: unknown, { item, log }: EndpointContext): Promise<unknown> {
  if (error instanceof TableError)
    return new HttpError(UNPROCESSABLE, error.problem.code, error.message);
  if (!(error instanceof ConnectorError)) return error;
  const { code, message, detail } = error;
  if (code !== 'badRequest') log.warn({ path: item.path, code, detail }, message);
  const shown = detail && (await item.can('edit')) ? `${message} ${detail}` : message;
  return new HttpError(STATUSES[code] ?? UNPROCESSABLE, code, shown);
}

async function handle(context: EndpointContext): Promise<Reply> {
  const { item, query, body } = context;
  try {
    const request = readRequest(query, body);
    const data =
      item.type === connectorType.id
        ? await connectorData(await item.fields(), request)
        : await fileData(item, request);
    return json({ '@id': `${item.url}/@connector-data`, data } satisfies ConnectorReply);
  } catch (error) {
    throw await refusal(error, context);
  }
}

export default defineBackend({
  types: [connectorType],
  samplePages,
  endpoints: (['GET', 'POST'] as const).map((method) => ({
    method,
    path: '@connector-data',
    permission: 'view',
    transaction: false,
    handle,
  })),
});
