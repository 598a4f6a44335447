import type { AnswerColumn, FormDataReply } from '../../backend/protocol';
import { fieldType } from '../../model/fieldTypes';
import { isRecord, own, textOf } from '../../model/stored';
import type { FormField, Stored } from '../../model/types';
import { canNameColumn } from '../stored/references';

const NO_FIELDS = ['date', 'block_id'];

/** The backend's columns. Plone sends none, so there they follow from the form and its answers. */
export function columnsOf(
  reply: FormDataReply,
  block: Stored,
  fields: FormField[],
): AnswerColumn[] {
  if (reply.columns) return reply.columns;
  const labels = new Map<string, string>();
  for (const field of fields) {
    const custom = canNameColumn(block, field) && textOf(own(block, field.id));
    if (fieldType(field.type).holds !== 'nothing') labels.set(field.id, custom || field.label);
  }
  for (const [id, cell] of (reply.items ?? []).flatMap((item) => Object.entries(item))) {
    if (isRecord(cell) && !labels.has(id)) labels.set(id, textOf(cell.label));
  }
  return [...labels]
    .filter(([id]) => !NO_FIELDS.includes(id))
    .map(([id, label]) => ({ id, label: label || id }));
}
