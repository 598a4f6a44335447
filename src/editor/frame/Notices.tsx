import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useToasts } from '../../widgets/parts/toasts';
import { useDraftState } from '../draft/context';
import { typeTitle } from '../titleOf';

/** Shows why a change was refused, and speaks what a command did. */
export function Notices(): ReactElement {
  const intl = useIntl();
  const { showToast } = useToasts();
  const notice = useDraftState((state) => state.notice);
  const [spoken, setSpoken] = useState({ text: '', count: 0 });

  useEffect(() => {
    if (!notice) return;
    const { block = '', container = '' } = notice.types ?? {};
    const names = { block: typeTitle(block, intl), container: typeTitle(container, intl) };
    const text = intl.formatMessage(notice.message, { ...names, ...notice.values });
    if (notice.isRefusal) showToast({ kind: 'warning', message: text });
    else setSpoken(({ count }) => ({ text, count: count + 1 }));
  }, [notice, intl, showToast]);

  // The same words are spoken again only from a new element.
  return (
    <div className="q-visually-hidden" aria-live="polite">
      <span key={spoken.count}>{spoken.text}</span>
    </div>
  );
}
