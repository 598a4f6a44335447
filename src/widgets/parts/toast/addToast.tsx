import { createRoot } from 'react-dom/client';
import { RawIntlProvider } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { raise } from '../topLayer';
import { ToastMessage } from './ToastMessage';
import type { Toast } from './types';
import './toast.css';

const MOST_TOASTS = 4;
// Screen readers announce changes only to a region that they have already seen.
const REGION_DELAY_MS = 100;

type Add = (toast: Toast, intl: IntlShape) => void;

function createHost(): Add {
  const region = document.body.appendChild(document.createElement('div'));
  region.className = 'q-toasts';
  region.setAttribute('aria-live', 'polite');
  const root = createRoot(region);
  const ready = new Promise((resolve) => setTimeout(resolve, REGION_DELAY_MS));
  let shown: Array<Toast & { key: number }> = [];
  let count = 0;
  const without = (key: number): typeof shown => shown.filter((other) => other.key !== key);

  function show(toasts: typeof shown, intl: IntlShape): void {
    const gone = shown.filter((toast) => !toasts.includes(toast));
    shown = toasts;
    root.render(
      <RawIntlProvider value={intl}>
        {toasts.map(({ key, ...toast }) => (
          <ToastMessage key={key} {...toast} onDismiss={() => show(without(key), intl)} />
        ))}
      </RawIntlProvider>,
    );
    gone.forEach(({ onClose }) => onClose?.());
  }

  raise(region);
  return async (toast, intl) => {
    await ready;
    if (toast.signal?.aborted) return;
    const key = ++count;
    toast.signal?.addEventListener('abort', () => show(without(key), intl));
    // The top layer is a stack, and a flyout may have opened since.
    if (document.querySelector('dialog[open]')) raise(region);
    const others = shown.filter(({ message }) => message !== toast.message);
    show([...others, { ...toast, key }].slice(-MOST_TOASTS), intl);
  };
}

let host: Add | undefined;

/** Toasts have a React root of their own, so that they need no provider and survive navigation. */
export function addToast(toast: Toast, intl: IntlShape): void {
  (host ??= createHost())(toast, intl);
}
