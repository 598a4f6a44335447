import { po } from 'gettext-parser';
import type { GetTextTranslation, GetTextTranslations } from 'gettext-parser';
import type { SourceMessage } from './extract';
import { entriesOf } from './readPo';

const utf8Headers = {
  'MIME-Version': '1.0',
  'Content-Type': 'text/plain; charset=utf-8',
  'Content-Transfer-Encoding': '8bit',
};

function byId(entries: GetTextTranslation[]): Record<string, GetTextTranslation> {
  return Object.fromEntries(entries.map((entry) => [entry.msgid, entry]));
}

function entryFor(
  { id, defaultMessage, files }: SourceMessage,
  old?: GetTextTranslation,
): GetTextTranslation {
  const extracted = defaultMessage && `Default: ${JSON.stringify(defaultMessage)}`;
  return {
    msgid: id,
    msgstr: [''],
    ...old,
    comments: { ...old?.comments, reference: files.join('\n'), extracted },
  };
}

function retired({ comments, ...entry }: GetTextTranslation): GetTextTranslation {
  return { ...entry, comments: { ...comments, reference: undefined, extracted: undefined } };
}

/**
 * A catalogue brought in line with the source. The translation of a message that has gone is kept
 * as an obsolete entry, and is used again if the message returns.
 */
export function updatedPo(messages: SourceMessage[], old: GetTextTranslations): string {
  const known = new Map(
    [...Object.values(old.obsolete?.[''] ?? {}), ...entriesOf(old)].map((entry) => [
      entry.msgid,
      entry,
    ]),
  );
  const current = messages.map((message) => entryFor(message, known.get(message.id)));
  for (const { id } of messages) known.delete(id);
  const gone = [...known.values()].filter(
    ({ msgstr, comments }) => msgstr.some(Boolean) || comments?.translator,
  );
  const header = old.translations['']?.[''];
  const catalogue = {
    charset: 'utf-8',
    headers: { ...old.headers, ...utf8Headers },
    translations: { ...old.translations, '': byId(header ? [header, ...current] : current) },
    obsolete: { ...old.obsolete, '': byId(gone.map(retired)) },
  };
  const sort = (a: GetTextTranslation, b: GetTextTranslation): number =>
    a.msgid < b.msgid ? -1 : Number(a.msgid > b.msgid);
  return `${po.compile(catalogue, { sort }).toString().trimEnd()}\n`;
}

export function template(messages: SourceMessage[]): string {
  return updatedPo(messages, { charset: 'utf-8', headers: {}, translations: {} });
}
