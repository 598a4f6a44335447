import type { Action } from '../choice/buttons/actions';

const isColour = (text: string): boolean => CSS.supports('color', text);

/** What to paint a swatch with. Nothing, if only the add-on's stylesheet knows. */
export function swatchColour({ name, style = {} }: Action): string | undefined {
  const backgrounds = Object.entries(style).filter(([key]) => key.includes('background'));
  return [...backgrounds.map(([, value]) => value), ...Object.values(style), name].find(isColour);
}

/** `#0f6b5c` from `0F6B5C`, `#0f6b5c` or a three-digit form. */
export function toHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}
