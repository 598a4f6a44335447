import { stat } from 'node:fs/promises';
import { JSONParser } from '@streamparser/json';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { isRecord } from '../../../document/guards';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { TransferError } from '../TransferError';
import { readText } from './readText';

export interface Entry {
  /** The top-level key above the entry, where there is one. */
  section: string;
  key: string;
  value: unknown;
}

const SHAPES = {
  list: { start: '[', path: '$.*' },
  object: { start: '{', path: '$.*' },
  sections: { start: '{', path: '$.*.*' },
};

async function wholeText(file: string): Promise<string> {
  let text = '';
  for await (const piece of readText(file)) text += piece;
  return text;
}

/** The fast parsers do not say where a fault is, so a broken file is read once more. */
function syntaxError(file: string, text: string): TransferError {
  let fault: TransferError | undefined;
  const onError: Parameters<typeof visit>[1]['onError'] = (
    code,
    _offset,
    _length,
    line,
    column,
  ) => {
    const reason = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    fault ??= new TransferError(
      `${file}:${line + 1}:${column + 1}: this is not valid JSON (${reason}).`,
    );
  };
  visit(text, { onError }, { disallowComments: true });
  return fault ?? new TransferError(`${file} is not valid JSON.`);
}

function isTooDeep(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isTooDeep(inner, levels - 1));
}

export async function readObject(file: string): Promise<Json> {
  if ((await stat(file)).size > LIMITS.contentBodyBytes) {
    throw new TransferError(`${file} is larger than ${LIMITS.contentBodyBytes} bytes.`);
  }
  const text = await wholeText(file);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxError(file, text);
  }
  if (!isRecord(value)) throw new TransferError(`${file} must hold a JSON object.`);
  if (isTooDeep(value, LIMITS.jsonNesting)) {
    throw new TransferError(`${file} is nested more than ${LIMITS.jsonNesting} levels deep.`);
  }
  return value;
}

/** For the files that grow with the site: only a few entries are in memory at a time. */
export async function* readEntries(
  file: string,
  shape: keyof typeof SHAPES,
): AsyncGenerator<Entry> {
  const { start, path } = SHAPES[shape];
  const parser = new JSONParser({ paths: [path], keepStack: false });
  const entries: Entry[] = [];
  parser.onValue = ({ stack, key, value }): void => {
    entries.push({ section: String(stack[1]?.key ?? ''), key: String(key), value });
  };
  let first: string | undefined;
  for await (const piece of readText(file)) {
    try {
      parser.write(piece);
    } catch {
      throw syntaxError(file, await wholeText(file));
    }
    first ??= piece.trimStart()[0];
    if (first && first !== start) {
      throw new TransferError(`${file} must hold a JSON ${start === '[' ? 'list' : 'object'}.`);
    }
    yield* entries.splice(0);
  }
  if (!parser.isEnded) throw syntaxError(file, await wholeText(file));
}
