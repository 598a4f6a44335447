import { defineMessage } from 'react-intl';
import { earlierForms, forgetEarlierForms } from '../../document/convert/earlierForms';
import { customFields } from '../../document/convert/target';
import { newId } from '../../document/newId';
import { changeBlock } from '../../document/operations/changeBlock';
import { config } from '../../registry/config';
import type { BlockData } from '../../registry/types/content';
import type { Command, CommandContext } from '../palette/types';
import { conversionsOf } from './conversions';
import { refilled } from './targetFields';

export const convertTitle = defineMessage({ id: 'Convert to…', defaultMessage: 'Convert to…' });

function onSelected(
  applies: (data: BlockData) => boolean,
  change: (data: BlockData, context: CommandContext) => BlockData,
): Pick<Command, 'isAvailable' | 'run'> {
  const blocksOf = ({ draft }: CommandContext): Array<[string, BlockData]> =>
    draft.state.selection.blocks.flatMap((id): Array<[string, BlockData]> => {
      const data = draft.block(id);
      return data && !data.readOnly && applies(data) ? [[id, data]] : [];
    });
  return {
    isAvailable: (context) => blocksOf(context).length > 0,
    run: (context) =>
      context.draft.change((page) =>
        blocksOf(context).reduce(
          (next, [id, data]) => changeBlock(next, id, change(data, context)),
          page,
        ),
      ),
  };
}

export const conversionCommands: Command[] = [
  {
    id: 'convert',
    title: convertTitle,
    isAvailable: ({ draft, intl }) => conversionsOf(draft, intl).length > 0,
    run: ({ panels }) => panels.show({ name: 'convert' }),
  },
  {
    id: 'forgetEarlierForms',
    title: defineMessage({
      id: 'Forget what this block was converted from',
      defaultMessage: 'Forget what this block was converted from',
    }),
    ...onSelected(
      (data) => Object.keys(earlierForms(data)).length > 0,
      (data, { intl }) =>
        forgetEarlierForms(data, { blocksConfig: config.blocks.blocksConfig, intl, newId }),
    ),
  },
  {
    id: 'followTarget',
    title: defineMessage({
      id: 'Refill from the linked item',
      defaultMessage: 'Refill from the linked item',
    }),
    ...onSelected(
      (data) => customFields(data).length > 0,
      ({ _customFields, ...data }, { intl }) => refilled(data, intl),
    ),
  },
];
