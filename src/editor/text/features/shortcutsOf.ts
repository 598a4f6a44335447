import type { TextHost } from '../TextHost';
import type { TextButton } from './types';

export function shortcutsOf(buttons: TextButton[]): Record<string, (host: TextHost) => boolean> {
  const shortcuts: Record<string, (host: TextHost) => boolean> = {};
  for (const { keys, run } of buttons) {
    if (!keys) continue;
    shortcuts[keys] = (host) => {
      run(host);
      return true;
    };
  }
  return shortcuts;
}
