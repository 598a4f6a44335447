const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** A stored moment as a `datetime-local` input shows it. Without an offset it is UTC, as in Plone. */
export function toLocalTime(stored: string): string {
  const hasNoOffset = /T[\d:.]+$/.test(stored);
  const date = new Date(hasNoOffset ? `${stored}Z` : stored);
  if (Number.isNaN(date.getTime())) return '';
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return `${day}T${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

export function fromLocalTime(text: string): string | undefined {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000Z', '+00:00');
}
