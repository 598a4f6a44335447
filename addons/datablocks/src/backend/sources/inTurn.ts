import { ConnectorError } from '../ConnectorError';
import { LIMITS } from '../settings';

interface Line {
  running: number;
  waiting: Array<() => void>;
}

const lines = new Map<string, Line>();

/** Each new value of a parameter is a new statement, so visitors could otherwise swamp a source. */
export async function inTurn<Value>(source: string, work: () => Promise<Value>): Promise<Value> {
  const line = lines.get(source) ?? { running: 0, waiting: [] };
  lines.set(source, line);
  if (line.waiting.length >= LIMITS.waiting)
    throw new ConnectorError('unavailable', 'The data source is busy. Try again in a moment.');
  if (line.running < LIMITS.running) line.running++;
  else await new Promise<void>((resolve) => line.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = line.waiting.shift();
    if (next) next();
    else if (--line.running === 0) lines.delete(source);
  }
}
