/** The sections that an item is in, such as `news › 2026`. It tells apart items with one title. */
export function trailOf(path: string): string {
  const trail = path.split('/').slice(1, -1).join(' › ');
  try {
    return decodeURIComponent(trail);
  } catch {
    return trail;
  }
}
