import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { getBlocks } from '../../document/blockFields';
import { blocksConfigFor } from '../../document/containers';
import { convertBlock } from '../../document/convert/convertBlock';
import { earlierForms } from '../../document/convert/earlierForms';
import { routesFrom } from '../../document/convert/routes';
import { newId } from '../../document/newId';
import { changeBlock } from '../../document/operations/changeBlock';
import { cloneBlock } from '../../document/operations/cloneBlock';
import { locateBlock } from '../../document/operations/outline';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import type { Choice } from '../chooser/choices';
import { choicesAt } from '../chooser/choicesAt';
import type { Draft } from '../draft/Draft';
import { refusal } from '../draft/refusals';
import { canRemove } from '../draft/rules';
import type { Notice } from '../draft/types';

const messages = defineMessages({
  done: { id: 'blockConverted', defaultMessage: 'Converted to “{block}”.' },
  failed: {
    id: 'blockNotConverted',
    defaultMessage: 'This block cannot become a “{block}” block: {cause}',
  },
});

/** The one selected block, if a rule does not tie it to its type. */
export function convertibleBlock(draft: Draft): string | undefined {
  const [id, ...others] = draft.state.selection.blocks;
  const data = id && others.length === 0 ? draft.block(id) : undefined;
  if (!data || config.blocks.blocksConfig[data['@type']]?.partOf) return undefined;
  return canRemove(data) && !data.fixed && !data.readOnly ? id : undefined;
}

function offeredAt(draft: Draft, id: string, intl: IntlShape): [Choice[], BlocksConfig] {
  const offered = choicesAt(draft, { after: id }, '', intl).flatMap(({ choices }) => choices);
  // A container may have its own idea of a type, with other variations and mappings.
  return [offered, blocksConfigFor(locateBlock(draft.state.page, id), config.blocks.blocksConfig)];
}

/** What the selected block can become where it is. A type that it has had is always a way back. */
export function conversionsOf(draft: Draft, intl: IntlShape): Choice[] {
  const id = convertibleBlock(draft);
  const data = id && draft.block(id);
  if (!id || !data) return [];
  const [offered, blocksConfig] = offeredAt(draft, id, intl);
  const types = [
    ...routesFrom(data['@type'], blocksConfig).keys(),
    ...Object.keys(earlierForms(data)),
  ];
  return offered.filter(({ type }) => type !== data['@type'] && types.includes(type));
}

/** The draft's rules leave a new container's children alone, but these come from the page. */
function misfit(data: BlockData, blocksConfig: BlocksConfig): Notice | undefined {
  const container = data['@type'];
  const { allowedBlocks, maxLength = Infinity } = blocksConfig[container] ?? {};
  const types = getBlocks(data).map(([, child]) => child['@type']);
  const block = types.find(
    (type) => allowedBlocks && blocksConfig[type] && !allowedBlocks.includes(type),
  );
  if (block) return refusal('allowedBlocks', { container, block });
  return types.length > maxLength ? refusal('maxLength', { container }) : undefined;
}

/** A copy of a converted block remembers the same children as the original, under the same ids. */
function withOwnIds(page: BlockHolder, id: string, data: BlockData): BlockData {
  const repeats = (holder: BlockHolder): number => {
    const ids = walkBlocks(holder).flatMap((visit) =>
      visit.path.at(-1) === visit.id ? [visit.id] : [],
    );
    return ids.length - new Set(ids).size;
  };
  if (repeats(changeBlock(page, id, data)) <= repeats(page)) return data;
  return { ...cloneBlock(data, config.blocks.blocksConfig, newId)[1], block: data.block };
}

/** Converts the selected block in one undo step. It keeps its id and its place. */
export function convertSelected(draft: Draft, type: string, intl: IntlShape): void {
  const id = convertibleBlock(draft);
  const data = id && draft.block(id);
  if (!id || !data) return;
  const { page } = draft.state;
  const [, blocksConfig] = offeredAt(draft, id, intl);
  const complete = (value: BlockData): BlockData => ({
    ...blocksConfig[value['@type']]?.initialValue?.({ id, value, formData: page, intl }),
    ...value,
  });
  const types = { block: type };
  let converted: BlockData;
  try {
    converted = convertBlock(data, type, { blocksConfig, intl, newId, complete });
  } catch (error) {
    const values = { cause: error instanceof Error ? error.message : String(error) };
    draft.tell({ message: messages.failed, types, values, isRefusal: true });
    return;
  }
  const refused = misfit(converted, blocksConfig);
  if (refused) return draft.tell(refused);
  const isDone = draft.change(() => changeBlock(page, id, withOwnIds(page, id, converted)), {
    focus: { block: id, at: 'start' },
  });
  if (isDone) draft.tell({ message: messages.done, types });
}
