import type { LoaderDefinitionFunction } from 'webpack';
import { ORIGINAL } from '../shadowing/facades';
import { readDrawing } from './svgLoader';

/** Outside an `icons/` folder, Volto's add-ons expect an address. This drawing is one as a string. */
const svgPictureLoader: LoaderDefinitionFunction = function (source) {
  const { attributes, content } = readDrawing(source);
  const quote = JSON.stringify;
  return [
    `import url from ${quote(`${ORIGINAL}${this.resourcePath}?url`)};`,
    `export default { attributes: ${quote(attributes)}, content: ${quote(content)}, toString: () => url };`,
  ].join('\n');
};

export default svgPictureLoader;
