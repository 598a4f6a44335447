const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** The stored form of an ISO 8601 date or time, which is UTC unless it names an offset. */
export function parseDate(text: string): string | undefined {
  const [, day, time = '00:00', offset = 'Z'] = ISO_DATE.exec(text.trim()) ?? [];
  const stored = new Date(`${day}T${time}${offset}`).toJSON() as string | null;
  // Date takes 30 February for a day in March.
  const dayExists = day && new Date(day).toJSON()?.startsWith(day);
  return dayExists && stored && /^\d/.test(stored) ? stored : undefined;
}

export function formatDate(stored: string | null): string | null {
  return stored && `${stored.slice(0, 19)}+00:00`;
}
