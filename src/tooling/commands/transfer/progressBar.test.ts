import { progressBar } from './progressBar';

function output(isTTY: boolean) {
  const written: string[] = [];
  const { progress, clear } = progressBar({ isTTY, write: (text) => written.push(text) });
  for (const done of [1, 2, 3, 4]) progress('Importing', done, 4);
  clear();
  return written;
}

beforeAll(() => jest.useFakeTimers());

test('a terminal gets a bar that is redrawn in place', () => {
  expect(output(true)).toEqual([
    '\r\x1b[KImporting [######------------------] 1 of 4',
    '\r\x1b[KImporting [########################] 4 of 4',
    '\r\x1b[K',
  ]);
});

test('a log gets plain lines', () => {
  expect(output(false)).toEqual(['Importing 1 of 4\n', 'Importing 4 of 4\n']);
});
