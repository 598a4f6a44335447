import { changeState } from '../../content/changeState';
import { createItem } from '../../content/createItem';
import { TRANSITIONS } from '../../content/states';
import { updateItem } from '../../content/updateItem';
import type { Context } from '../../core/context';
import { openImage } from '../../media/images';
import type { Item } from '../../storage/tables';
import { pageOf } from './blocks';
import { HOME, PAGES } from './pages';
import { PICTURES } from './pictures';

export async function addSampleSite(context: Context, root: Item): Promise<void> {
  const created = [];
  for (const { body, ...fields } of PAGES) {
    created.push({
      body,
      item: await createItem(context, root, { '@type': 'Document', ...fields }),
    });
  }
  for (const { filename, title, svg } of PICTURES) {
    const png = await (await openImage(Buffer.from(svg))).png().toBuffer();
    const image = { filename, data: png.toString('base64'), encoding: 'base64' };
    await createItem(context, root, { '@type': 'Image', title, image });
  }

  // Blocks come last: a link is stored by UID only if its target exists.
  const { body, ...home } = HOME;
  await updateItem(context, root, { ...home, ...pageOf(body) });
  for (const page of created) {
    const item = await updateItem(context, page.item, pageOf(page.body));
    await changeState(context, item, TRANSITIONS.publish);
  }
}
