import historyIcon from 'lucide-static/icons/history.svg';
import warningIcon from 'lucide-static/icons/triangle-alert.svg';
import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { useAppSelector } from '../../../reducers/hooks';
import { draftPrefix, removeDrafts } from '../../localDraftKeys';
import { userIdOf } from '../../locks';
import { settle } from '../conflict/settle';
import type { AskChoices } from '../conflict/settle';
import type { EditedItem } from '../EditedItem';
import { Notice } from '../notices/Notice';
import { abandonedDrafts } from './localDraft';
import type { LocalDraft } from './localDraft';
import { isAlreadySaved, recoveryVersions, withRecovered } from './recovery';
import { useDraftKeeping } from './useDraftKeeping';

const messages = defineMessages({
  found: {
    id: 'localDraftFound',
    defaultMessage: 'This browser has kept changes that you did not save, from {time}.',
  },
  restore: { id: 'Restore', defaultMessage: 'Restore' },
  discard: { id: 'Discard them', defaultMessage: 'Discard them' },
  refused: {
    id: 'localDraftRefused',
    defaultMessage:
      'This browser’s storage is full or blocked, so your changes would not survive a crash. Save often.',
  },
});

interface Props {
  item: EditedItem;
  /** What the drafts of this item are filed under. */
  name: string;
  choose: AskChoices;
}

/** Keeps a local copy of unsaved changes, and offers those that an earlier editor left. */
export function LocalDraftNotices({ item, name, choose }: Props): ReactElement {
  const intl = useIntl();
  const prefix = draftPrefix(useAppSelector(userIdOf), name);
  const { isRefused, keepNow } = useDraftKeeping(item, prefix);
  const [firstPrefix] = useState(prefix);
  const [[offer, ...others], setOffers] = useState<LocalDraft[]>([]);

  useEffect(() => {
    void abandonedDrafts(firstPrefix).then((drafts) => {
      const saved = drafts.filter((local) => isAlreadySaved(local, item));
      for (const { key } of saved) removeDrafts(key);
      setOffers(drafts.filter((local) => !saved.includes(local)));
    });
  }, [firstPrefix, item]);

  function discard({ key }: LocalDraft): void {
    removeDrafts(key);
    setOffers(others);
  }

  async function restore(local: LocalDraft): Promise<void> {
    const merged = await settle(() => recoveryVersions(local, item), choose);
    if (!merged) return;
    item.draft.change((page) => withRecovered(page, local, merged.page), { ignoreRules: true });
    // The old copy goes only once the new one is written.
    if (keepNow()) discard(local);
    else setOffers(others);
  }

  const actions = offer && (
    <>
      <Button type="button" onClick={() => discard(offer)}>
        {intl.formatMessage(messages.discard)}
      </Button>
      <Button type="button" primary onClick={() => restore(offer)}>
        {intl.formatMessage(messages.restore)}
      </Button>
    </>
  );
  return (
    <>
      {offer && (
        <Notice tone="info" icon={historyIcon} actions={actions}>
          {intl.formatMessage(messages.found, {
            time: intl.formatDate(offer.time, { dateStyle: 'medium', timeStyle: 'short' }),
          })}
        </Notice>
      )}
      {isRefused && (
        <Notice tone="warning" icon={warningIcon}>
          {intl.formatMessage(messages.refused)}
        </Notice>
      )}
    </>
  );
}
