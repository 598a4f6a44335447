/** A stored setting if it is text, and not blank. */
export function storedText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value : undefined;
}
