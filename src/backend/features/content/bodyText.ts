import { isRecord } from '../../../document/guards';
import type { Fields } from '../../schema/ContentType';

/** The words of the rich `text` field. Its markup is sanitised, so every `<` in it opens a tag. */
export async function bodyText({ text }: Fields): Promise<string[]> {
  if (!isRecord(text) || typeof text.data !== 'string') return [];
  return [text.data.replace(/<[^<>]*>|&(amp|lt|gt|quot|nbsp);/g, ' ')];
}
