import type { SvgDrawing } from '../../registry/types/blocks';

const rootElement = /<svg\b((?:"[^"]*"|'[^']*'|[^"'>])*?)(?:\/>|>([\s\S]*)<\/svg\s*>)/;
const attribute = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export function readDrawing(source: string): SvgDrawing {
  const match = rootElement.exec(source.replace(/<!--[\s\S]*?-->/g, ''));
  if (!match) throw new Error('This file has no <svg> element. Save it as plain SVG in UTF-8.');
  const [, head = '', body = ''] = match;
  const attributes = [...head.matchAll(attribute)]
    .map(([, name, double, single]) => [name, double ?? single])
    .filter(([name, value]) => !(name === 'class' && value?.startsWith('lucide')));
  const content = body.replace(/\s+/g, ' ').trim();
  return {
    attributes: Object.fromEntries(attributes),
    // Between the parts of a text, a space is a space.
    content: content.includes('<text')
      ? content
      : content.replace(/> </g, '><').replace(/ \/>/g, '/>'),
  };
}

export default function svgLoader(source: string): string {
  return `export default ${JSON.stringify(readDrawing(source))};`;
}
