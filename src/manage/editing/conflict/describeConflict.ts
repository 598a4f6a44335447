import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { isBlock, isRecord } from '../../../document/guards';
import { isSameContent } from '../../../document/merge/isSameContent';
import type { Conflict, Side } from '../../../document/merge/types';
import { walkBlocks } from '../../../document/walk';
import type { BlockData } from '../../../registry/types/content';
import type { Schema } from '../../../registry/types/schema';
import { blockSchemaOf, blockTitle } from '../blockFacts';

const LONGEST_LINE = 48;
const TEXT_KEYS = ['plaintext', 'value'];

const messages = defineMessages({
  order: { id: 'The order of the blocks', defaultMessage: 'The order of the blocks' },
  deleted: { id: 'conflictDeleted', defaultMessage: '(deleted)' },
  empty: { id: 'conflictEmpty', defaultMessage: '(empty)' },
  formatting: { id: 'conflictFormatting', defaultMessage: '(The formatting or a link differs.)' },
});

function readable(value: unknown): string {
  if (Array.isArray(value)) return value.map(readable).filter(Boolean).join(', ');
  if (!isRecord(value)) return String(value ?? '');
  const named = value.text ?? value.children ?? value.title ?? value.filename ?? value['@id'];
  return readable(named ?? Object.values(value).filter((part) => part !== value.key));
}

function outline(blocks: BlockData[], intl: IntlShape): string[] {
  return blocks.map((data) => readable(data.plaintext || data.title) || blockTitle(data, intl));
}

function blockLines(data: BlockData, other: unknown, intl: IntlShape): string[] {
  if (!isBlock(other)) {
    const visits = walkBlocks({ blocks: { data }, blocks_layout: { items: ['data'] } });
    return outline(
      visits.map((visit) => visit.data),
      intl,
    );
  }
  const { properties } = blockSchemaOf(data, intl) ?? {};
  const differing = Object.keys({ ...other, ...data }).filter(
    (name) => !isSameContent(data[name], other[name]),
  );
  const isText = typeof data.plaintext === 'string' && 'value' in data;
  const settings = differing
    .filter((name) => !(isText && TEXT_KEYS.includes(name)))
    .map((name) => {
      const value = readable(data[name]) || intl.formatMessage(messages.empty);
      return `${properties?.[name]?.title ?? name}: ${value}`;
    });
  if (!isText) return settings;
  const onlyLooks = differing.includes('value') && !differing.includes('plaintext');
  return [
    String(data.plaintext),
    ...(onlyLooks ? [intl.formatMessage(messages.formatting)] : []),
    ...settings,
  ];
}

export function conflictTitle(conflict: Conflict, schema: Schema, intl: IntlShape): string {
  const { kind, name, mine, theirs } = conflict;
  if (kind === 'order') return intl.formatMessage(messages.order);
  if (kind === 'field') return schema.properties[name]?.title ?? name;
  return blockTitle((mine ?? theirs) as BlockData, intl);
}

/** One side's version, as lines of plain text. */
export function conflictText(conflict: Conflict, side: Side, intl: IntlShape): string {
  const [value, other] = [conflict[side], conflict[side === 'mine' ? 'theirs' : 'mine']];
  if (conflict.kind === 'order') {
    const lines = outline(value as BlockData[], intl);
    return lines.map((line, at) => `${at + 1}. ${line.slice(0, LONGEST_LINE)}`).join('\n');
  }
  if (conflict.kind === 'block' && !value) return intl.formatMessage(messages.deleted);
  const text =
    conflict.kind === 'block'
      ? blockLines(value as BlockData, other, intl).join('\n')
      : readable(value);
  return text.trim() || intl.formatMessage(messages.empty);
}
