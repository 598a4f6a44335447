import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { blockEdits } from '../../blocks/lazyEdits';
import { tabsEdits } from '../../blocks/tabs/lazyEdits';
import { editorParts } from '../../editor/lazyParts';
import { widgetModule } from '../../widgets/lazyWidgets';
import { EditingScreen } from './EditingScreen';
import type { EditingScreenProps } from './EditingScreen';

const messages = defineMessages({
  loading: { id: 'Opening the editor…', defaultMessage: 'Opening the editor…' },
  failed: {
    id: 'editorNotLoaded',
    defaultMessage: 'The editor could not be loaded. Check your connection and reload the page.',
  },
});

/** Waits for the code behind the lazy stand-ins, so that the canvas appears whole and can take the focus. */
export function LoadedScreen(props: EditingScreenProps): ReactElement {
  const [status, setStatus] = useState<'loading' | 'failed' | 'ready'>('loading');
  useEffect(() => {
    Promise.all([
      blockEdits.load(),
      tabsEdits.load(),
      widgetModule.load(),
      editorParts.load(),
    ]).then(
      () => setStatus('ready'),
      () => setStatus('failed'),
    );
  }, []);
  if (status === 'ready') return <EditingScreen {...props} />;
  return (
    <p className="q-editing-status" role="status">
      <FormattedMessage {...messages[status]} />
    </p>
  );
}
