import { useCallback, useState } from 'react';
import type { ReactElement } from 'react';
import { widgetModule } from '../lazyWidgets';
import type { BrowserOptions } from './browserOptions';

const ObjectBrowser = widgetModule.component('ObjectBrowser');

export interface ObjectBrowserControls {
  openObjectBrowser: (options: BrowserOptions) => void;
  closeObjectBrowser: () => void;
  /** The caller renders this. */
  objectBrowser: ReactElement | null;
}

export function useObjectBrowser(): ObjectBrowserControls {
  const [options, setOptions] = useState<BrowserOptions>();
  const closeObjectBrowser = useCallback(() => setOptions(undefined), []);
  return {
    openObjectBrowser: setOptions,
    closeObjectBrowser,
    objectBrowser: options ? <ObjectBrowser {...options} onClose={closeObjectBrowser} /> : null,
  };
}
