export interface Toast {
  message: string;
  kind?: 'info' | 'success' | 'warning' | 'error';
  /** In milliseconds, or `Infinity`. By default an error stays and the others last six seconds. */
  duration?: number;
  action?: { label: string; run: () => void };
}
