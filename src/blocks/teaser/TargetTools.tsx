import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { isInternalURL } from '../../document/appUrls';
import { changeBlock } from '../../document/operations/changeBlock';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useDraft } from '../../editor/draft/context';
import { useAppDispatch } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';
import { findItem } from '../../widgets/browser/findItem';
import { keepAttributes, linkPath } from '../../widgets/browser/links';
import { TARGET_ATTRIBUTES } from './schema';
import { firstLink, textsOf } from './target';

const messages = defineMessages({
  refresh: { id: 'Refresh from target', defaultMessage: 'Refresh from target' },
  reset: { id: 'Reset teaser', defaultMessage: 'Reset teaser' },
  done: { id: 'teaserRefreshed', defaultMessage: 'The texts are now those of the target.' },
  failed: {
    id: 'teaserRefreshFailed',
    defaultMessage: 'The target could not be read, so nothing was changed.',
  },
});

export function TargetTools(props: BlockEditProps & { target: ItemSummary }): ReactElement {
  const { id, data, intl, target } = props;
  const draft = useDraft();
  const dispatch = useAppDispatch();
  const [status, setStatus] = useState<'busy' | 'done' | 'failed'>();

  async function refresh(): Promise<void> {
    setStatus('busy');
    const item = await findItem(dispatch, linkPath(target).replace(/(\/@@|[?#]).*/s, ''));
    // The block may have been changed or deleted meanwhile.
    const current = draft.block(id);
    if (!current || firstLink(current.href)?.['@id'] !== target['@id']) return;
    setStatus(item ? 'done' : 'failed');
    if (!item) return;
    const href = [{ ...target, ...keepAttributes(item, TARGET_ATTRIBUTES), '@id': target['@id'] }];
    draft.change((page) => changeBlock(page, id, { ...current, href, ...textsOf(item) }));
  }

  function reset(): void {
    const { preview_image: _picture, ...kept } = data;
    props.onMutateBlock(id, { ...kept, ...textsOf(undefined), href: '', overwrite: false });
  }

  return (
    <div className="q-teaser-tools">
      {isInternalURL(target['@id']) && (
        <Button type="button" aria-busy={status === 'busy'} onClick={() => void refresh()}>
          {intl.formatMessage(messages.refresh)}
        </Button>
      )}
      <Button type="button" onClick={reset}>
        {intl.formatMessage(messages.reset)}
      </Button>
      <p role="status">{status && status !== 'busy' && intl.formatMessage(messages[status])}</p>
    </div>
  );
}
