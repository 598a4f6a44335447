import { isRecord } from '../../../document/guards';
import { walkBlocks } from '../../../document/walk';
import type { Fields } from '../../schema/ContentType';

/** The words of the rich `text` field and of HTML blocks. Both are sanitised, so every `<` opens a tag. */
export async function bodyText(fields: Fields): Promise<string[]> {
  const blocks = walkBlocks(fields).filter(({ data }) => data['@type'] === 'html');
  return [isRecord(fields.text) && fields.text.data, ...blocks.map(({ data }) => data.html)]
    .filter((html) => typeof html === 'string')
    .map((html) => html.replace(/<[^<>]*>|&(amp|lt|gt|quot|nbsp);/g, ' '));
}
