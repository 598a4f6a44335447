import type { Pasted } from '../../document/paste/pastedToSlate';
import { slateToHtml } from '../../document/paste/slateToHtml';
import { toStored } from '../text/model/toStored';
import { isPlainKeyHeld } from './plainKey';

/** What was pasted or dropped. */
export interface Transfer extends Pasted {
  files?: File[];
}

// The HTML of copied text lacks the elements that lie around the whole selection.
function fragmentHtml(encoded: string): string | undefined {
  try {
    const nodes = toStored(JSON.parse(decodeURIComponent(atob(encoded))));
    const isOurs = nodes.every(({ type }) => /^(p|h\d|[ou]l|blockquote|callout)$/.test(`${type}`));
    return isOurs ? `<div style="white-space:pre-wrap">${slateToHtml(nodes)}</div>` : undefined;
  } catch {
    return undefined;
  }
}

export function readTransfer(data: DataTransfer): Transfer {
  return {
    html: fragmentHtml(data.getData('application/x-slate-fragment')) ?? data.getData('text/html'),
    text: data.getData('text/plain'),
    files: [...(data.files ?? [])],
    plain: isPlainKeyHeld(),
  };
}
