import fs from 'node:fs';
import path from 'node:path';
import type { Declaration } from 'postcss';
import { quoinRoot } from '../files';

const variables = fs.readFileSync(
  path.join(quoinRoot, 'theme/semantic/globals/site.variables'),
  'utf8',
);

/** `@quoinInkSoft` stands for `--q-ink-soft`. */
export const propertyByColour = new Map(
  [...variables.matchAll(/^@quoin(\w+): (#[\da-f]{6});/gm)].map(([, name = '', colour]) => [
    colour,
    `--q${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  ]),
);

/** LESS needs real colours to compute with. Afterwards ours become custom properties again. */
export function restoreTokens(declaration: Declaration): void {
  const { prop, value } = declaration;
  declaration.value = value.replace(/url\(.*\)|"[^"]*"|'[^']*'|#[\da-f]{6}\b/gi, (match) => {
    const property = propertyByColour.get(match.toLowerCase());
    // Tokens that were defined by each other would all be invalid.
    return property && !prop.startsWith('--q-') ? `var(${property})` : match;
  });
}

/** Semantic UI writes white surfaces and translucent black text without a variable to change. */
export function replaceNeutrals(declaration: Declaration): void {
  const { prop, value, parent } = declaration;
  if (parent && 'selector' in parent && /\.inverted(?!\))/.test(String(parent.selector))) return;
  if (/^background(-color)?$/.test(prop)) {
    declaration.value = value
      .replace(/#fff(fff)?\b/gi, 'var(--q-paper)')
      .replace(/#(f9fafb|f8f8f9|f8f8f8|fafafa|f3f4f5)\b/gi, 'var(--q-wash)')
      .replace(/#e8e8e8\b/gi, 'var(--q-line)');
  }
  const opacity = prop === 'color' && /^rgba\(0, 0, 0, (0\.[4-9]\d*)\)$/.exec(value)?.[1];
  if (opacity) declaration.value = Number(opacity) < 0.8 ? 'var(--q-ink-soft)' : 'var(--q-ink)';
}
