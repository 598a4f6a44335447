import { posix } from 'node:path';
import { ColumnStore } from '../ColumnStore';
import { notATable } from '../fileKinds';
import { pastLimit, TABLE_LIMITS } from '../limits';
import { damaged } from './Archive';
import type { Archive } from './Archive';
import { TextCollector } from './TextCollector';

/** Excel allows fewer styles than this, and no workbook has as many sheets or links. */
const MAX_DEFINITIONS = 100_000;

export interface Workbook {
  /** The visible ones. */
  sheets: Array<{ name: string; path: string }>;
  /** Dates count from 1904, as in old Excel for the Mac. */
  from1904: boolean;
  sharedString: (index: number) => string;
  /** By a cell's style: a number format, or the number of a built-in one. */
  formats: Array<string | number>;
}

interface Link {
  type: string;
  path: string;
}

type Tag = [name: string, attributes: Record<string, string>];

async function readTags(archive: Archive, path: string, names: string[]): Promise<Tag[]> {
  const tags: Tag[] = [];
  await archive.readXml(path, {
    open(name, attributes) {
      if (names.includes(name) && tags.push([name, attributes]) > MAX_DEFINITIONS) throw damaged();
    },
  });
  return tags;
}

async function linksOf(archive: Archive, part: string): Promise<Map<string, Link>> {
  const { dir, base } = posix.parse(part);
  const path = posix.join(dir, '_rels', `${base}.rels`);
  const tags = archive.has(path) ? await readTags(archive, path, ['Relationship']) : [];
  return new Map(
    tags.map(([, { Id = '', Type = '', Target = '' }]) => [
      Id,
      { type: posix.basename(Type), path: posix.resolve('/', dir, Target).slice(1) },
    ]),
  );
}

const pathOf = (links: Map<string, Link>, type: string): string | undefined =>
  [...links.values()].find((link) => link.type === type)?.path;

async function readSharedStrings(archive: Archive, path?: string): Promise<ColumnStore> {
  const store = new ColumnStore();
  const collector = new TextCollector();
  let [count, characters] = [0, 0];
  if (path && archive.has(path)) {
    await archive.readXml(path, {
      open: (name) => collector.open(name),
      text: (text) => collector.add(text),
      close(name) {
        collector.close(name);
        if (name !== 'si') return;
        const text = collector.take();
        if (++count > TABLE_LIMITS.cells) throw pastLimit('tooManyCells');
        if ((characters += text.length) > TABLE_LIMITS.characters) throw pastLimit('tooMuchText');
        store.add(text);
      },
    });
  }
  store.seal();
  return store;
}

async function readFormats(archive: Archive, path?: string): Promise<Workbook['formats']> {
  if (!path || !archive.has(path)) return [];
  const tags = await readTags(archive, path, ['numFmt', 'cellXfs', 'xf']);
  // Conditional formats come later, and may use the same numbers again.
  const start = tags.findIndex(([name]) => name === 'cellXfs');
  const own = new Map<string | undefined, string | undefined>();
  for (const [name, { numFmtId, formatCode }] of tags.slice(0, start))
    if (name === 'numFmt') own.set(numFmtId, formatCode);
  return tags
    .slice(start)
    .filter(([name]) => name === 'xf')
    .map(([, { numFmtId = '0' }]) => own.get(numFmtId) ?? Number(numFmtId));
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const main = pathOf(await linksOf(archive, ''), 'officeDocument');
  if (!main?.endsWith('.xml')) throw notATable(archive.has('content.xml') ? 'ods' : 'archive');
  const tags = await readTags(archive, main, ['workbook', 'workbookPr', 'sheet']);
  if (tags[0]?.[0] !== 'workbook') throw notATable('archive');
  const links = await linksOf(archive, main);
  const sheets = tags.flatMap(([tag, { name = '', state = 'visible', ...rest }]) => {
    const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
    const link = links.get(id ?? '');
    const isShown = tag === 'sheet' && state === 'visible' && link?.type === 'worksheet';
    return isShown ? [{ name, path: link.path }] : [];
  });
  return {
    sheets,
    from1904: tags.some(([, { date1904 }]) => date1904 === '1' || date1904 === 'true'),
    sharedString: (await readSharedStrings(archive, pathOf(links, 'sharedStrings'))).text,
    formats: await readFormats(archive, pathOf(links, 'styles')),
  };
}
