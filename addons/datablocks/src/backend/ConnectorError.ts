import type { ConnectorErrorCode } from './protocol';

/** `message` is for anyone. `detail` may quote the statement, so only editors and the log get it. */
export class ConnectorError extends Error {
  override name = 'ConnectorError';

  constructor(
    readonly code: ConnectorErrorCode,
    message: string,
    readonly detail?: string,
  ) {
    super(message);
  }
}

export const refusedRequest = (message: string): ConnectorError =>
  new ConnectorError('badRequest', message);

export const badConnector = (detail: string): ConnectorError =>
  new ConnectorError('badConnector', 'The connector is not set up correctly.', detail);

export const queryFailed = (detail: string): ConnectorError =>
  new ConnectorError('queryFailed', 'The data source refused the query.', detail.slice(0, 500));

export const unreachable = (detail: string): ConnectorError =>
  new ConnectorError('unavailable', 'The data source cannot be reached.', detail);

export const notAllowed = (detail: string): ConnectorError =>
  new ConnectorError('sourceNotAllowed', 'This site does not allow the data source.', detail);

export const tooLarge = (limit: number, unit: string): ConnectorError =>
  new ConnectorError(
    'resultTooLarge',
    `The result has more than ${limit.toLocaleString('en')} ${unit}.`,
  );
