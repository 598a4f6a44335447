import type { ClassNameConverter } from '../registry/types/config';
import { isRecord } from './guards';

export const defaultClassNameConverters: Record<string, ClassNameConverter> = {
  default: (name, value, prefix) =>
    value ? `has--${prefix}${name}--${String(value).replace(/^#/, '')}` : '',
  noprefix: (_name, value) => (value ? String(value) : ''),
  bool: (name, value) => (value ? name : ''),
};

/** The classes that a block's `styles` stand for. */
export function styleClassNames(
  styles: unknown,
  converters: Record<string, ClassNameConverter>,
  prefix = '',
): string[] {
  if (!isRecord(styles)) return [];
  return Object.entries(styles).flatMap(([key, value]) => {
    if (key.startsWith('--')) return [];
    const [name = '', ...suffixes] = key.split(':');
    if (isRecord(value)) return styleClassNames(value, converters, `${prefix}${name}--`);
    const converted = (suffixes.length ? suffixes : ['default']).reduce(
      (current, suffix) =>
        Object.hasOwn(converters, suffix) ? converters[suffix]?.(name, current, prefix) : '',
      value,
    );
    return converted ? [String(converted)] : [];
  });
}

// React writes a style's name and value as they are, so these could add declarations of their own.
const breaksOut = (text: string): boolean => /[;{}]/.test(text);

/** The CSS custom properties that a block's `styles` stand for. */
export function styleProperties(styles: unknown, prefix = ''): Record<string, string> {
  const properties: Record<string, string> = {};
  for (const [key, value] of Object.entries(isRecord(styles) ? styles : {})) {
    if (isRecord(value)) {
      const inner = key.endsWith(':noprefix') ? prefix : `${prefix}--${key}`;
      Object.assign(properties, styleProperties(value, inner));
    } else if (key.startsWith('--') && value != null && !breaksOut(prefix + key + String(value))) {
      properties[prefix + key] = String(value);
    }
  }
  return properties;
}
