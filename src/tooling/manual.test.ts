import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(__dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(path.join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(path.join(root, name), 'utf8') }));

// Prettier lays an excerpt out anew, since it is less indented.
const withoutLayout = (code: string) => code.replace(/,(?=\s*(?:[)\]}]|$))|\s/g, '');

const examples = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/^<!-- example: (\S+) -->\s+```\w*\n(.*?)```/gms)].map(([, file, code]) => [
    name,
    file!,
    code!,
  ]),
);

test.each(examples)('the example in %s is a part of %s', (_page, file, code) => {
  expect(withoutLayout(readFileSync(path.join(root, file), 'utf8'))).toContain(withoutLayout(code));
});

test('every link in the manual leads to a file, and every page is linked to', () => {
  const linksOf = ({ name, text }: (typeof pages)[number]) =>
    [...text.replace(/`.*?`/g, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      path.posix.join(path.dirname(name), target!),
    );
  expect(pages.flatMap(linksOf).filter((file) => !existsSync(path.join(root, file)))).toEqual([]);
  expect(pages.flatMap(linksOf)).toEqual(
    expect.arrayContaining(pages.slice(1).map(({ name }) => name)),
  );
});
