import { changeState } from '../../content/changeState';
import { createItem } from '../../content/createItem';
import { TRANSITIONS } from '../../content/states';
import { updateItem } from '../../content/updateItem';
import type { Context } from '../../core/context';
import { openImage } from '../../media/images';
import { SetupError } from '../../storage/errors';
import type { Item } from '../../storage/tables';
import { pageOf } from './blocks';
import { HOME, PAGES } from './pages';
import { PICTURES } from './pictures';
import type { SamplePage } from './SamplePage';

async function addPage(context: Context, root: Item, page: SamplePage): Promise<Item> {
  const { id, title, description, files = [] } = page;
  const item = await createItem(context, root, { '@type': 'Document', id, title, description });
  for (const { filename, title: name, contentType, text } of files) {
    const data = Buffer.from(text).toString('base64');
    const file = { filename, data, encoding: 'base64', 'content-type': contentType };
    await createItem(context, item, { '@type': 'File', id: filename, title: name, file });
  }
  return item;
}

async function publishWith(context: Context, item: Item, { body }: SamplePage): Promise<void> {
  await changeState(context, await updateItem(context, item, pageOf(body)), TRANSITIONS.publish);
}

export async function addSampleSite(context: Context, root: Item): Promise<void> {
  const created = [];
  for (const page of PAGES) created.push({ page, item: await addPage(context, root, page) });
  for (const { filename, title, svg } of PICTURES) {
    const png = await (await openImage(Buffer.from(svg))).png().toBuffer();
    const image = { filename, data: png.toString('base64'), encoding: 'base64' };
    await createItem(context, root, { '@type': 'Image', title, image });
  }

  // Blocks come last: a link is stored by UID only if its target exists.
  const { body, ...home } = HOME;
  await updateItem(context, root, { ...home, ...pageOf(body) });
  for (const { page, item } of created) await publishWith(context, item, page);

  for (const { owner, ...page } of context.site.samplePages) {
    try {
      await publishWith(context, await addPage(context, root, page), page);
    } catch (cause) {
      throw new SetupError(`${owner}: its sample page "${page.id}" cannot be added.`, { cause });
    }
  }
}
