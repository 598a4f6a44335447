import { walkBlocks } from '../../../document/walk';
import type { Context } from '../../core/context';
import type { Save } from '../../core/Feature';
import { invalidFields } from '../../http/errors';
import { sanitizeHtml } from '../../../document/sanitizeHtml';

/** Clients put the markup of an `html` block into the page as it is. */
export async function sanitizeBlocks(_context: Context, { fields }: Save): Promise<void> {
  for (const { id, data } of walkBlocks(fields, { unlisted: true })) {
    if (data['@type'] !== 'html' || data.html == null) continue;
    if (typeof data.html !== 'string') {
      throw invalidFields([{ field: 'blocks', message: `The html of block ${id} must be text.` }]);
    }
    data.html = sanitizeHtml(data.html);
  }
}
