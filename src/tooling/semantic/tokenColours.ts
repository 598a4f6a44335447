import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';

const tokens = fs.readFileSync(path.join(quoinRoot, 'theme/tokens.css'), 'utf8');
const propertyByColour = new Map(
  [...tokens.matchAll(/(--q-[\w-]+): (#[\da-f]{6});/g)]
    // White is both paper and the text on coloured buttons, so it has no one meaning.
    .filter(([, , colour]) => colour !== '#ffffff')
    .map(([, property, colour]) => [colour, property]),
);

/** LESS needs real colours to compute with. Afterwards ours become custom properties again. */
export function withTokenColours(value: string): string {
  return value.replace(/#[\da-f]{6}\b/gi, (colour) => {
    const property = propertyByColour.get(colour.toLowerCase());
    return property ? `var(${property})` : colour;
  });
}
