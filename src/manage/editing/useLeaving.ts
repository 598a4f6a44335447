import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useHistory } from 'react-router-dom';
import { useStillShown } from '../../site/useStillShown';
import { useDialogs } from '../../widgets/parts/useDialogs';
import type { EditedItem } from './EditedItem';

const messages = defineMessages({
  title: { id: 'Discard your changes?', defaultMessage: 'Discard your changes?' },
  message: {
    id: 'discardChangesMessage',
    defaultMessage: 'What you changed here has not been saved.',
  },
  discard: { id: 'Discard', defaultMessage: 'Discard' },
  stay: { id: 'Keep editing', defaultMessage: 'Keep editing' },
});

interface Leaving {
  /** Goes there without asking. */
  leave: (path: string) => void;
  /** Asks first if there are unsaved changes. */
  cancel: (path: string) => Promise<void>;
  dialogs: ReactElement | null;
}

/** Guards unsaved changes against Cancel, Back, a reload and closing the tab. */
export function useLeaving(item: EditedItem): Leaving {
  const intl = useIntl();
  const history = useHistory();
  const { confirm, dialogs } = useDialogs();
  const isShown = useStillShown();
  const isAgreed = useRef(false);

  useEffect(() => {
    const wouldLose = (): boolean => !isAgreed.current && item.hasChanges;
    const warn = (event: Event): void => {
      if (wouldLose()) event.preventDefault();
    };
    const unblock = history.block(() =>
      wouldLose() ? intl.formatMessage(messages.title) : undefined,
    );
    window.addEventListener('beforeunload', warn);
    return () => {
      unblock();
      window.removeEventListener('beforeunload', warn);
    };
  }, [item, history, intl]);

  function leave(path: string): void {
    isAgreed.current = true;
    if (isShown()) history.push(path || '/');
  }

  async function cancel(path: string): Promise<void> {
    const question = {
      title: intl.formatMessage(messages.title),
      message: intl.formatMessage(messages.message),
      confirmLabel: intl.formatMessage(messages.discard),
      cancelLabel: intl.formatMessage(messages.stay),
      danger: true,
    };
    if (!item.hasChanges || (await confirm(question))) leave(path);
  }

  return { leave, cancel, dialogs };
}
