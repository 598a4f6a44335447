import type { ReactNode } from 'react';

export interface Toast {
  message: ReactNode;
  kind?: 'info' | 'success' | 'warning' | 'error';
  /** In milliseconds, or `Infinity`. By default an error stays and the others last six seconds. */
  duration?: number;
  action?: { label: string; run: () => void };
  /** Takes the toast away. */
  signal?: AbortSignal;
  onClose?: () => void;
}
