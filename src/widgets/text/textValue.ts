import type { WidgetProps } from '../../registry/types/schema';

export function isText(value: unknown): value is string | number | null | undefined {
  return value == null || typeof value === 'string' || typeof value === 'number';
}

/** An emptied field has no value, unless that would bring its default back. */
export function storedText(text: string, field: WidgetProps): string | undefined {
  return text === '' && !field.default ? undefined : text;
}
