/** An absolute http or https address, read as a browser reads it. */
export function webAddress(text: unknown): URL | undefined {
  if (typeof text !== 'string' || !/^\s*https?:\/\//i.test(text)) return undefined;
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
