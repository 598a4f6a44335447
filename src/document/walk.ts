import type { BlockData, BlockHolder } from '../registry/types/content';
import { blocksOf, getAllBlocks, getBlocksFieldname } from './blockFields';
import { isRecord } from './guards';

/** Keys that lead from the page to a value inside it. */
export type DataPath = ReadonlyArray<string | number>;

export interface BlockVisit {
  id: string;
  data: BlockData;
  path: DataPath;
  /** The list in its holder's layout that shows it. */
  region?: string;
  parent?: BlockVisit;
}

export interface WalkOptions {
  /** Also visit blocks that no layout lists. They are stored but do not show. */
  unlisted?: boolean;
}

// Containers that predate `blocks` keep their children in arrays with these names.
const OLDER_LISTS = ['columns', 'hrefList', 'slides'];

type Child = Omit<BlockVisit, 'parent'>;

function childrenOfHolder(holder: BlockHolder, base: DataPath, options: WalkOptions): Child[] {
  const field = getBlocksFieldname(holder);
  if (!field) return [];
  const children = new Map<string, Child>();
  const add = (id: string, data: BlockData, region?: string): unknown =>
    children.set(id, { id, data, region, path: [...base, field, id] });
  for (const shown of getAllBlocks(holder)) add(...shown);
  if (options.unlisted) {
    for (const [id, data] of Object.entries(blocksOf(holder))) {
      if (isRecord(data) && !children.has(id)) add(id, data);
    }
  }
  return [...children.values()];
}

function childrenOfBlock({ data, path }: Child, options: WalkOptions): Child[] {
  const children = childrenOfHolder(data, path, options);
  if (isRecord(data.data))
    children.push(...childrenOfHolder(data.data, [...path, 'data'], options));
  for (const name of OLDER_LISTS) {
    const list = data[name];
    if (!Array.isArray(list)) continue;
    list.forEach((item: unknown, index) => {
      if (!isRecord(item)) return;
      const id = String(item['@id'] ?? item.id ?? index);
      children.push({ id, data: item as BlockData, path: [...path, name, index] });
    });
  }
  return children;
}

/** Every block of a page in reading order, a container before its children. */
export function walkBlocks(page: BlockHolder, options: WalkOptions = {}): BlockVisit[] {
  const visits: BlockVisit[] = [];
  // A stack rather than recursion: stored nesting has no depth limit.
  const waiting: BlockVisit[] = childrenOfHolder(page, [], options).reverse();
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    visits.push(visit);
    for (const child of childrenOfBlock(visit, options).reverse()) {
      waiting.push({ ...child, parent: visit });
    }
  }
  return visits;
}

export function findBlock(page: BlockHolder, id: string): BlockVisit | undefined {
  return walkBlocks(page).find((visit) => visit.id === id);
}

export function valueAt(root: unknown, path: DataPath): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** A copy with one value replaced. Whatever lies off the path is shared with the original. */
export function replaceAt<Root>(root: Root, [key, ...rest]: DataPath, value: unknown): Root {
  if (key === undefined) return value as Root;
  const replaced = replaceAt(valueAt(root, [key]), rest, value);
  if (Array.isArray(root))
    return root.map((item, index) => (index === key ? replaced : item)) as Root;
  return { ...root, [key]: replaced };
}

/** Transforms every stored block, children before their parents, without changing the original. */
export function mapBlocks<Page extends BlockHolder>(
  page: Page,
  transform: (data: BlockData, visit: BlockVisit) => BlockData,
): Page {
  const result = { ...page };
  const copies = new Set<unknown>();
  for (const visit of walkBlocks(page, { unlisted: true }).reverse()) {
    const before = valueAt(result, visit.path) as BlockData;
    const after = transform(before, visit);
    if (after === before) continue;
    // Each ancestor is copied once, so changing all blocks of a long page takes linear time.
    let holder: Record<string, unknown> = result;
    for (const key of visit.path.slice(0, -1)) {
      const next = holder[key] as object;
      if (!copies.has(next))
        copies.add((holder[key] = Array.isArray(next) ? [...next] : { ...next }));
      holder = holder[key] as Record<string, unknown>;
    }
    holder[String(visit.path.at(-1))] = after;
  }
  return result;
}
