import { createRequire } from 'node:module';
import path from 'node:path';
import type { StatsChunkGroup, StatsCompilation, WebpackPluginFunction } from 'webpack';
import { writeIfChanged } from '../files';

// The plugin has no type declarations.
const LoadablePlugin = createRequire(__filename)('@loadable/webpack-plugin');

export const statsFile = 'loadable-stats.json';

function trimGroup({ assets = [], chunks }: StatsChunkGroup): object {
  const lasting = assets.filter(({ name }) => !name.includes('.hot-update.'));
  return { assets: lasting.map(({ name }) => ({ name })), chunks };
}

/** Tells the server which files each chunk has. Written beside it, where visitors cannot fetch it. */
export function statsPlugin(folder: string): WebpackPluginFunction {
  return (compiler) => {
    const loadable = new LoadablePlugin({ writeToDisk: true, outputAsset: false });
    loadable.writeAssetsFile = (json: string): void => {
      const { publicPath, namedChunkGroups = {} }: StatsCompilation = JSON.parse(json);
      const groups = Object.entries(namedChunkGroups).map(([name, group]) => [
        name,
        trimGroup(group),
      ]);
      const stats = { publicPath, namedChunkGroups: Object.fromEntries(groups) };
      writeIfChanged(path.join(folder, statsFile), JSON.stringify(stats));
    };
    loadable.apply(compiler);
  };
}
