import { hasBlocksData } from '../../document/blockFields';
import { holderAt } from '../../document/operations/holders';
import { isSameValue } from '../../document/operations/isSameValue';
import { idsInOrder, locateBlock, siblingsOf } from '../../document/operations/outline';
import { removeBlock } from '../../document/operations/removeBlock';
import { EMPTY } from '../../document/regions';
import type { BlockVisit } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { containerAt } from './containers';
import { framedBlock } from './hostedLists';
import { refusal } from './refusals';
import { canRemove, isOffered } from './rules';
import type { RuleContext } from './rules';
import type { Notice } from './types';

interface Change {
  before: BlockHolder;
  after: BlockHolder;
  context: RuleContext;
}

const readOnlyIds = new WeakMap<string[], string[]>();

// Remembered while the structure stays the same, so that a keystroke does not search the page.
function readOnlyIn(page: BlockHolder): string[] {
  const all = idsInOrder(page);
  const ids = readOnlyIds.get(all) ?? all.filter((id) => locateBlock(page, id)?.data.readOnly);
  readOnlyIds.set(all, ids);
  return ids;
}

function staysInHolder({ before, after }: Change, id: string): boolean {
  const [old, now] = [locateBlock(before, id), locateBlock(after, id)];
  return !!old && !!now && old.parent?.id === now.parent?.id && old.region === now.region;
}

function keepsPlace(change: Change, id: string): boolean {
  const ahead = (page: BlockHolder): string[] => {
    const siblings = siblingsOf(page, id);
    return siblings.slice(0, siblings.indexOf(id)).filter((one) => staysInHolder(change, one));
  };
  return (
    staysInHolder(change, id) &&
    isSameValue(ahead(change.before).sort(), ahead(change.after).sort())
  );
}

function checkExisting(change: Change, id: string): Notice | undefined {
  const old = locateBlock(change.before, id);
  if (!old || old.path.at(-1) !== id) return undefined;
  const block = old.data['@type'];
  const now = locateBlock(change.after, id);
  if (!canRemove(old.data) && now?.data['@type'] !== block) return refusal('required', { block });
  return now && old.data.fixed && !keepsPlace(change, id) ? refusal('fixed', { block }) : undefined;
}

/** Panels, columns and empty cells are a container's own make-up, not blocks that one adds. */
function isPart(data: BlockData): boolean {
  const type = data['@type'];
  if (type === EMPTY) return true;
  return !config.blocks.blocksConfig[type] && (!type || hasBlocksData(data));
}

function containerType(page: BlockHolder, { parent }: BlockVisit): string | undefined {
  return parent && locateBlock(page, framedBlock(page, parent.id))?.data['@type'];
}

function checkType({ before, after, context }: Change, visit: BlockVisit): Notice | undefined {
  const { id, data, path } = visit;
  const { blocksConfig, allowedBlocks: allowed } = containerAt(after, { after: id });
  const types = { block: data['@type'], container: containerType(after, visit) };
  const whole = blocksConfig[types.block]?.partOf;
  if (whole && whole !== types.container) return refusal('partOf', { ...types, container: whole });
  const isMoved = locateBlock(before, id)?.data['@type'] === types.block;
  // Enter must go on making text where the chooser does not list it.
  const isExempt = isMoved || types.block === config.settings.defaultBlockType;
  if (isPart(data) || (isExempt && !allowed)) return undefined;
  const offered = isOffered(types.block, blocksConfig[types.block], allowed, () => {
    const metadata = removeBlock(after, id);
    return { ...context, metadata, properties: holderAt(metadata, path.slice(0, -2)) };
  });
  return offered ? undefined : refusal(allowed ? 'allowedBlocks' : 'restricted', types);
}

function checkRoom(change: Change, visit: BlockVisit): Notice | undefined {
  const { id } = visit;
  const siblings = siblingsOf(change.after, id);
  const container = containerType(change.after, visit);
  const most = containerAt(change.after, { after: id }).maxLength;
  if (siblings.length > (most ?? Infinity)) return refusal('maxLength', { container });
  const previous = locateBlock(change.before, siblings[siblings.indexOf(id) - 1] ?? '');
  if (!previous?.data.disableNewBlocks || !staysInHolder(change, previous.id)) return undefined;
  return refusal('disableNewBlocks', { block: previous.data['@type'] });
}

function checkArrival(change: Change, id: string): Notice | undefined {
  const visit = locateBlock(change.after, id);
  if (!visit || visit.path.at(-1) !== id) return undefined;
  // What a new container comes with is its own affair.
  if (visit.parent && !locateBlock(change.before, visit.parent.id)) return undefined;
  if (!staysInHolder(change, id)) return checkType(change, visit) ?? checkRoom(change, visit);
  const isSameType = locateBlock(change.before, id)?.data['@type'] === visit.data['@type'];
  return isSameType ? undefined : checkType(change, visit);
}

function first(ids: string[], check: (id: string) => Notice | undefined): Notice | undefined {
  for (const id of ids) {
    const broken = check(id);
    if (broken) return broken;
  }
  return undefined;
}

/**
 * Why one page may not become the other, if it may not. `Draft.change` asks this of every edit,
 * so no route can pass a rule by. What a page already breaks is not held against an edit.
 */
export function brokenRule(
  before: BlockHolder,
  after: BlockHolder,
  context: RuleContext,
): Notice | undefined {
  const altered = first(readOnlyIn(before), (id) => {
    const [old, now] = [locateBlock(before, id)?.data, locateBlock(after, id)?.data];
    return now && !isSameValue(old, now)
      ? refusal('readOnly', { block: old?.['@type'] })
      : undefined;
  });
  if (altered || idsInOrder(before) === idsInOrder(after)) return altered;
  const change = { before, after, context };
  return (
    first(idsInOrder(before), (id) => checkExisting(change, id)) ??
    first(idsInOrder(after), (id) => checkArrival(change, id))
  );
}
