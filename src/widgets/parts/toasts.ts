import { useMemo } from 'react';
import { useIntl } from 'react-intl';
import { widgetModule } from '../lazyWidgets';
import type { Toast } from './toast/types';

export interface Toasts {
  /** The toast outlives its caller, and replaces one with the same message. */
  showToast: (toast: Toast) => void;
}

export function useToasts(): Toasts {
  const intl = useIntl();
  return useMemo(
    () => ({
      showToast: (toast) => void widgetModule.load().then(({ addToast }) => addToast(toast, intl)),
    }),
    [intl],
  );
}
