/** Each open editor writes under a key of its own, so that no tab overwrites another's draft. */
export function draftPrefix(user: string, item?: string): string {
  const parts = item === undefined ? [user] : [user, item];
  return `quoin.draft:${parts.map(encodeURIComponent).join(':')}:`;
}

/** Empty if the browser blocks its storage. */
export function draftKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

export function removeDrafts(prefix: string): void {
  for (const key of draftKeys(prefix)) localStorage.removeItem(key);
}
