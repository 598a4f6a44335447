const ARROWS: Record<string, string> = { arrowup: '↑', arrowdown: '↓' };

/** `mod+shift+z` as this machine's keyboard has it. */
export function keyLabel(keys: string): string {
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return keys
    .split('+')
    .map((key) =>
      key === 'mod' ? mod : (ARROWS[key] ?? key.charAt(0).toUpperCase() + key.slice(1)),
    )
    .join('+');
}
