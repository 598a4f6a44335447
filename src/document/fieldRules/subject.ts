import type { FieldSchema } from '../../registry/types/schema';
import { flattenToAppURL } from '../appUrls';
import { getBlocks } from '../blockFields';
import { isRecord } from '../guards';
import { EMPTY } from '../regions';
import type { Found } from './scope';

export type Kind = 'string' | 'number' | 'boolean' | 'array' | 'object';

/** A field's value in the form in which it is compared. Without a kind, any operator is allowed. */
export interface Subject {
  kind?: Kind;
  value: unknown;
}

const WIDGET_KINDS: Array<[Kind, string[]]> = [
  ['string', ['slate', 'richtext', 'textarea', 'url', 'email', 'align', 'size', 'image_size']],
  ['array', ['blocks_layout', 'object_list', 'object_browser', 'checkbox_group', 'token', 'array']],
  ['boolean', ['toggle']],
  ['object', ['object']],
];
const KINDS: readonly string[] = ['string', 'number', 'boolean', 'array', 'object'];

function asKind(type: string): Kind | undefined {
  if (type === 'integer') return 'number';
  return KINDS.includes(type) ? (type as Kind) : undefined;
}

function declaredKind({ type, widget, isMulti, choices }: FieldSchema): Kind | undefined {
  const byWidget = WIDGET_KINDS.find(([, widgets]) => widgets.includes(widget ?? ''));
  if (byWidget) return byWidget[0];
  if (isMulti) return 'array';
  if (type) return asKind(type);
  if (choices?.[0]) return asKind(typeof choices[0][0]);
  return widget ? undefined : 'string';
}

// Terms of a vocabulary are stored with their titles.
const tokenOf = (value: unknown): unknown =>
  isRecord(value) && 'token' in value ? value.token : value;

function storedKind(value: unknown): Kind | undefined {
  if (Array.isArray(value)) return 'array';
  return value == null ? undefined : asKind(typeof value);
}

// Unlike the stored `plaintext`, this puts no space around a part of a word in bold.
function nodeText(node: unknown): string {
  if (!isRecord(node)) return '';
  if (Array.isArray(node.children)) return node.children.map(nodeText).join('');
  return typeof node.text === 'string' ? node.text : '';
}

function textOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(nodeText).join('\n').trim();
  if (isRecord(value) && typeof value.data === 'string') {
    return value.data.replace(/<[^<>]*>/g, '').trim();
  }
  return value;
}

function regionTypes({ name, holder }: Found): unknown[] {
  const types = getBlocks(holder, name).map(([, data]) => data['@type']);
  return types.filter((type) => type !== EMPTY);
}

function membersOf(found: Found): unknown[] {
  const { value, field } = found;
  if (field?.widget === 'blocks_layout') return regionTypes(found);
  return (Array.isArray(value) ? value : []).map(tokenOf).map((member) => {
    if (!isRecord(member)) return member;
    if (field?.widget === 'object_list') return member[String(field.typeField ?? '@type')];
    return typeof member['@id'] === 'string' ? flattenToAppURL(member['@id']) : member;
  });
}

export function subjectOf(found: Found): Subject {
  const value = tokenOf(found.value);
  const kind = (found.field && declaredKind(found.field)) ?? storedKind(value);
  if (kind === 'array') return { kind, value: membersOf(found) };
  if (kind === 'string') return { kind, value: textOf(value) };
  // Volto stores some numbers as text.
  if (kind === 'number' && typeof value === 'string' && value)
    return { kind, value: Number(value) };
  return { kind, value };
}
