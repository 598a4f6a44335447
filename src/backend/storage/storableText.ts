const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/**
 * PostgreSQL refuses NUL, SQLite ends a text at it, and half a surrogate pair is not UTF-8.
 * Both become U+FFFD. JSON escapes them, so stored fields keep them.
 */
export function storableText(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(UNSTORABLE, '\ufffd') : value;
}
