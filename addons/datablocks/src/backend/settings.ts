const MB = 1024 * 1024;

export const LIMITS = {
  /** Of what a source sends for one statement. */
  sourceRows: 200_000,
  sourceBytes: 32 * MB,
  cacheBytes: 256 * MB,
  replyCells: 1_000_000,
  pageSize: 100_000,
  filters: 20,
  valueLength: 1000,
  /** Equality is one look-up for each row. The other operators take each value in turn. */
  equalValues: 1000,
  otherValues: 5,
  /** Statements for one source, in each process. */
  running: 4,
  waiting: 100,
  redirects: 5,
};

function milliseconds(variable: string, usualSeconds: number): number {
  const seconds = Number(process.env[variable] || usualSeconds);
  if (seconds >= 0 && seconds <= 1_000_000) return Math.round(seconds * 1000);
  throw new Error(`${variable} must be a number of seconds.`);
}

export const timeoutMs = (): number => milliseconds('QUOIN_CONNECTOR_TIMEOUT', 15);

export const cacheMs = (): number => milliseconds('QUOIN_CONNECTOR_CACHE', 300);

export const databaseVariable = (name: string): string =>
  `QUOIN_DATA_SOURCE_${name.toUpperCase().replaceAll('-', '_')}`;

/** Scheme, host and port must all match. A bare host stands for HTTPS. */
export function isAllowed({ origin, protocol }: URL): boolean {
  const entries = process.env.QUOIN_CONNECTOR_HOSTS?.match(/[^\s,]+/g) ?? [];
  return (
    /^https?:$/.test(protocol) &&
    entries
      .map((entry) => (entry.includes('://') ? entry : `https://${entry}`))
      .some((entry) => URL.canParse(entry) && new URL(entry).origin === origin)
  );
}
