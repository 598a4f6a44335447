import path from 'node:path';
import webpack from 'webpack';
import type { WebpackPluginInstance } from 'webpack';
import { quoinRoot } from '../files';

const isEditorCode = (file: string): boolean =>
  file.startsWith(path.join(quoinRoot, 'src', path.sep)) ||
  /[\\/]node_modules[\\/]slate[\w-]*[\\/]/.test(file);

/**
 * Add-ons import Slate's helpers next to their views. webpack keeps a module whole, so sharing the
 * editor's would send visitors all of Slate. A copy is cut down to what add-ons use, and is safe
 * because the helpers keep no state: they call the methods of the editor that they are given.
 */
export function slateForAddonsPlugin(): WebpackPluginInstance {
  return new webpack.NormalModuleReplacementPlugin(/^slate$/, (data) => {
    if (!isEditorCode(data.contextInfo.issuer)) {
      data.request = 'slate?for-addons';
      data.context = quoinRoot;
    }
  });
}
