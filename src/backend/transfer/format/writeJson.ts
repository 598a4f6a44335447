import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

type Text = AsyncIterable<string> | string[];
type Source<Value> = AsyncIterable<Value> | Value[];

export function valueText(value: unknown): string[] {
  return [JSON.stringify(value, null, 2)];
}

export async function* listText(values: Source<unknown>): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for await (const value of values) {
    yield `${separator}\n${JSON.stringify(value)}`;
    separator = ',';
  }
  yield '\n]';
}

export async function* objectText(entries: Source<[string, Text]>): AsyncGenerator<string> {
  let separator = '';
  yield '{';
  for await (const [key, text] of entries) {
    yield `${separator}\n${JSON.stringify(key)}: `;
    yield* text;
    separator = ',';
  }
  yield '\n}';
}

/** Writes JSON as it is produced, one entry a line, so that no list has to fit in memory. */
export function writeJson(file: string, text: Text): Promise<void> {
  return pipeline(text, createWriteStream(file));
}
