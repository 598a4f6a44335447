import { createElement } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { loadMessages } from '../../site/i18n/catalogues';
import { intlFor } from '../../site/i18n/intlFor';
import { widgetModule } from '../../widgets/lazyWidgets';
import type { Toast } from '../../widgets/parts/toast/types';

type Id = string | number;
type Content = ReactNode | ComponentType<{ closeToast: () => void }>;

interface Options {
  toastId?: Id;
  type?: string;
  autoClose?: number | false;
  onClose?: () => void;
}

const KINDS = ['info', 'success', 'warning', 'error'] as const;
const open = new Map<Id, AbortController>();
let count = 0;

async function display(toast: Toast): Promise<void> {
  const locale = document.documentElement.lang || 'en';
  const [{ addToast }, messages] = await Promise.all([widgetModule.load(), loadMessages(locale)]);
  if (!toast.signal?.aborted) addToast(toast, intlFor({ locale, messages }));
}

function dismiss(id?: Id): void {
  for (const [other, controller] of open) {
    if (id !== undefined && id !== other) continue;
    open.delete(other);
    controller.abort();
  }
}

function show(content: Content, options: Options = {}): Id {
  const { toastId: id = `toast-${++count}`, autoClose } = options;
  if (typeof document === 'undefined' || open.has(id)) return id;
  const controller = new AbortController();
  const closeToast = (): void => {
    if (open.get(id) === controller) dismiss(id);
  };
  controller.signal.addEventListener('abort', () => options.onClose?.());
  open.set(id, controller);
  void display({
    message: typeof content === 'function' ? createElement(content, { closeToast }) : content,
    kind: KINDS.find((kind) => kind === options.type),
    duration: autoClose === false ? Infinity : autoClose,
    signal: controller.signal,
    onClose: closeToast,
  });
  return id;
}

const ofType = (type: string) => (content: Content, options?: Options) =>
  show(content, { ...options, type });

/** react-toastify's calls, shown as Quoin's toasts. */
export const toast = Object.assign(show, {
  info: ofType('info'),
  success: ofType('success'),
  warn: ofType('warning'),
  warning: ofType('warning'),
  error: ofType('error'),
  dismiss,
  isActive: (id: Id): boolean => open.has(id),
  TYPE: {
    INFO: 'info',
    SUCCESS: 'success',
    WARNING: 'warning',
    ERROR: 'error',
    DEFAULT: 'default',
  },
  // All toasts show in one place, so a position is accepted and has no effect.
  POSITION: {},
});

/** Toasts need no container, and choose their own transition. */
export const ToastContainer = (): null => null;
export { ToastContainer as Bounce, ToastContainer as Slide, ToastContainer as Zoom };
