import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { changeBlock } from '../../document/operations/changeBlock';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useDraft } from '../../editor/draft/context';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import type { ItemSummary } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { keepAttributes } from '../../widgets/browser/links';
import { Placeholder } from '../parts/Placeholder';
import { TARGET_ATTRIBUTES } from './schema';
import { changeTeaser, firstLink } from './target';
import { TargetTools } from './TargetTools';
import { TeaserView } from './View';
import './edit.css';

const messages = defineMessages({
  hint: {
    id: 'teaserEmpty',
    defaultMessage: 'Visitors see a teaser once it has a target that they may view.',
  },
  choose: { id: 'Choose a target', defaultMessage: 'Choose a target' },
});

export function TeaserEdit(props: BlockEditProps): ReactElement {
  const { id, data, properties, metadata, path, location, isContainer, blocksConfig, intl } = props;
  const draft = useDraft();
  const target = firstLink(data.href);

  // The object browser answers long after this render, so the block is read afresh.
  function onSelectItem(url: string, item: ItemSummary): void {
    const current = draft.block(id);
    if (!current) return;
    const href = [{ ...keepAttributes(item, TARGET_ATTRIBUTES), '@id': url }];
    draft.change((page) => changeBlock(page, id, changeTeaser(current, 'href', href)), {
      focus: { block: id, at: 'start' },
    });
  }

  return (
    <>
      {target ? (
        <BlockView
          {...{ id, data, properties, metadata, path, location, isContainer, blocksConfig }}
          view={TeaserView}
          isEditMode
        />
      ) : (
        <Placeholder icon={blocksConfig[props.type]?.icon}>
          <p>{intl.formatMessage(messages.hint)}</p>
          <Button
            type="button"
            primary
            aria-haspopup="dialog"
            onClick={() => props.openObjectBrowser({ mode: 'link', onSelectItem })}
          >
            {intl.formatMessage(messages.choose)}
          </Button>
        </Placeholder>
      )}
      <BlockSettings
        {...props}
        footer={target && <TargetTools key={target['@id']} {...props} target={target} />}
      />
    </>
  );
}
