import { isNumber } from './fieldTypes';
import { isRecord, listOf, own, recordOf, textOf } from './stored';
import { OPERATORS } from './types';
import type { Answer, Answers, Condition, FormField } from './types';

/** A stored condition names its field by label and id, and the label may have changed since. */
function fieldCalled(name: string, fields: FormField[]): FormField | undefined {
  return (
    fields.find((field) => field.name === name || field.id === name) ??
    fields.find((field) => field.name !== field.id && name.endsWith(`_${field.id}`))
  );
}

/** Gives each field its conditions, except those on a missing field or that would close a circle. */
export function withConditions(bare: FormField[]): FormField[] {
  const fields = bare.map((field): FormField => ({ ...field, conditions: [] }));
  const byId = new Map(fields.map((field) => [field.id, field]));
  const dependsOn = (from: string, target: string): boolean => {
    const reached = new Set([from]);
    for (const id of reached) byId.get(id)?.conditions.forEach(({ field }) => reached.add(field));
    return reached.has(target);
  };
  for (const field of fields) {
    for (const stored of listOf(field.stored.visibility_conditions).map(recordOf)) {
      const source = fieldCalled(textOf(stored.field_id), fields);
      const operator = OPERATORS.find((known) => known === stored.condition);
      if (!source || !operator || dependsOn(source.id, field.id)) continue;
      field.conditions.push({ field: source.id, operator, value: textOf(stored.value_condition) });
    }
  }
  return fields;
}

/** Numbers by size, and dates and times as they are written. Nothing else has an order. */
function compare(given: string, wanted: string): number {
  if (isNumber(given) && isNumber(wanted)) return Number(given) - Number(wanted);
  if (![given, wanted].every((text) => /^(\d{4}-|\d\d:)\d\d/.test(text))) return NaN;
  return given === wanted ? 0 : given < wanted ? -1 : 1;
}

export function holds({ operator, value }: Condition, answer: Answer | undefined): boolean {
  if (answer === undefined) return operator === 'is_empty';
  const wanted = value.trim();
  const texts = [answer].flat().map((one) => String(isRecord(one) ? one.filename : one));
  const equal = texts.includes(wanted);
  const contains = texts.some((text) => text.toLowerCase().includes(wanted.toLowerCase()));
  const order = compare(texts.join(), wanted);
  return {
    is_empty: false,
    is_not_empty: true,
    is_equal_to: equal,
    is_not_equal_to: !equal,
    contains,
    not_contains: !contains,
    greater_than: order > 0,
    less_than: order < 0,
    greater_or_equal: order >= 0,
    less_or_equal: order <= 0,
  }[operator];
}

/** The fields that show, given tidy answers. One that does not show counts as empty. */
export function shownFields(fields: FormField[], answers: Answers): FormField[] {
  const byId = new Map(fields.map((field) => [field.id, field]));
  const known = new Map<string, boolean>();
  function shows(id: string): boolean {
    const result =
      known.get(id) ??
      (byId.get(id)?.conditions ?? []).every((condition) =>
        holds(condition, shows(condition.field) ? own(answers, condition.field) : undefined),
      );
    known.set(id, result);
    return result;
  }
  return fields.filter(({ id }) => shows(id));
}
