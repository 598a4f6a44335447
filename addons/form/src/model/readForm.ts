import { withConditions } from './conditions';
import { BUILT_IN_TYPES } from './fieldTypes';
import { htmlOf, isRecord, listOf, own, recordOf, textOf } from './stored';
import type { Choice, FormField, FormModel, Stored } from './types';

export const MEBIBYTE = 1024 * 1024;

export const isFormBlock = (block: unknown): block is Stored =>
  isRecord(block) && (block['@type'] === 'form' || block['@type'] === 'schemaForm');

/** What a `form` block's conditions and templates call a field. */
export const fieldName = (label: string, id: string): string =>
  `${label.toLowerCase().replace(/[^a-z0-9]/g, '_')}_${id}`;

const typeCalled = (kind: FormModel['kind'], name: string): string =>
  BUILT_IN_TYPES.find((type) => type[kind] === name)?.id ?? name;

function choicesOf(stored: unknown): Choice[] {
  const choices = listOf(stored).map((entry): [string, Choice] => {
    const [value = '', label] = [entry].flat().map((part) => textOf(part).trim());
    return [value, { value, label: label || value }];
  });
  return [...new Map(choices).values()].filter(({ value }) => value);
}

function common(stored: Stored): Pick<FormField, 'description' | 'placeholder' | 'conditions'> {
  const { description, placeholder } = stored;
  return { description: textOf(description), placeholder: textOf(placeholder), conditions: [] };
}

function subblockFields(block: Stored): FormField[] {
  const all = [...listOf(block.static_fields), ...listOf(block.subblocks)].filter(isRecord);
  return all.map((stored) => {
    const id = textOf(stored.field_id) || textOf(stored.id) || textOf(stored.name);
    const label = textOf(stored.label);
    const name = fieldName(label, id);
    const type = typeCalled('form', textOf(stored.field_type) || 'text');
    const parameter = textOf(stored.queryParameterName);
    return {
      ...common(stored),
      id,
      name,
      type,
      label,
      required: stored.required === true,
      choices: choicesOf(stored.input_values),
      preset: type === 'static' ? htmlOf(stored.value) : stored.value,
      parameters: [parameter, ...(type === 'hidden' ? [] : [name, id])].filter(Boolean),
      needsCode: type === 'email' && !!block.email_otp_verification && !!stored.use_as_bcc,
      stored,
    };
  });
}

/** For a property that was written by hand, without a factory. */
function impliedType({ widget, type, choices }: Stored): string {
  if (widget) return typeCalled('schemaForm', textOf(widget));
  if (type === 'array') return 'multiple';
  if (type === 'boolean') return 'checkbox';
  if (type === 'number' || type === 'integer') return 'number';
  return choices ? 'select' : 'text';
}

function schemaFields(block: Stored): FormField[] {
  const schema = recordOf(block.schema);
  const ids = listOf(schema.fieldsets).flatMap((set) => listOf(recordOf(set).fields).map(textOf));
  return ids.flatMap((id) => {
    const stored = own(recordOf(schema.properties), id);
    // Plone adds the captcha to the schema as if it were a field.
    if (!isRecord(stored) || id === 'captchaWidget') return [];
    const type = typeCalled('schemaForm', textOf(stored.factory)) || impliedType(stored);
    return {
      ...common(stored),
      id,
      name: id,
      type,
      label: textOf(stored.title),
      required: listOf(schema.required).includes(id),
      choices: choicesOf(listOf(stored.choices).length ? stored.choices : stored.values),
      preset: type === 'static' ? htmlOf(stored.default) : stored.default,
      parameters: [textOf(stored.queryParameterName), id].filter(Boolean),
      needsCode: false,
      stored,
    };
  });
}

function usable(fields: FormField[]): FormField[] {
  const seen = new Set(['', '__proto__']);
  return fields.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** Reads a `form` or a `schemaForm` block. It never throws, whatever is stored. */
export function readForm(data: unknown): FormModel {
  const block = recordOf(data);
  const kind = block['@type'] === 'schemaForm' ? 'schemaForm' : 'form';
  const provider = textOf(block.captcha);
  const limit = Number(textOf(block.attachments_limit));
  const [target] = [block.forward_user_to].flat();
  return {
    kind,
    title: textOf(block.title),
    description: textOf(block.description),
    fields: withConditions(usable(kind === 'form' ? subblockFields(block) : schemaFields(block))),
    submitLabel: textOf(block.submit_label),
    cancelLabel: block.show_cancel ? textOf(block.cancel_label) : undefined,
    thanks: {
      title: textOf(block.success),
      message: htmlOf(kind === 'form' ? block.send_message : (block.thankyou ?? '${formfields}')),
    },
    redirect: textOf(isRecord(target) ? target['@id'] : target) || undefined,
    captcha: provider ? { provider, props: recordOf(block.captcha_props) } : undefined,
    attachmentsLimit: limit > 0 ? Math.floor(limit * MEBIBYTE) : undefined,
  };
}
