import { Readable } from 'node:stream';
import { badRequest, download, notFound } from 'quoin-cms/backend';
import type { EndpointContext, Reply } from 'quoin-cms/backend';
import { isStoredFile } from '../store/cellsOf';
import { answerStore, newestAnswer } from '../store/currentStore';
import { columnsOf } from './columns';
import { BYTE_ORDER_MARK, csvLine } from './csv';
import { scopeOf } from './scope';

/** Reads the answers twice, first for the columns, so that few are in memory at a time. */
export async function exportAnswers(context: EndpointContext): Promise<Reply> {
  const delimiter = context.query.get('delimiter') ?? ',';
  if (![',', ';'].includes(delimiter)) throw badRequest('"delimiter" has to be "," or ";".');
  const store = answerStore();
  const { selection, forms } = await scopeOf(context);
  const columns = await columnsOf(forms, store.list(context, selection, 0));

  async function* lines(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + csvLine([...columns.map(({ label }) => label), 'date'], delimiter);
    for await (const { cells, date } of store.list(context, selection, 0)) {
      const texts = new Map(cells.map(({ id, text }) => [id, text]));
      // Spreadsheets read this form as a time.
      const time = date.slice(0, 19).replace('T', ' ');
      yield csvLine([...columns.map(({ id }) => texts.get(id) ?? ''), time], delimiter);
    }
  }
  return download(
    `${context.item.path.split('/').at(-1) || 'answers'}.csv`,
    'text/comma-separated-values; charset=utf-8',
    Readable.from(lines(), { objectMode: false }),
  );
}

export async function downloadAttachment(context: EndpointContext): Promise<Reply> {
  const { item, query } = context;
  const answer = await newestAnswer(context, { page: item.uid, id: query.get('id') ?? '' });
  const cell = answer?.cells.find(({ id }) => id === query.get('field'));
  const file = cell?.value;
  if (answer && cell && isStoredFile(file)) {
    const bytes = await answerStore().file(context, answer, cell.id);
    if (bytes) return download(file.filename, file.contentType, bytes);
  }
  throw notFound(`${item.url}/@form-data-file?${query}`);
}
