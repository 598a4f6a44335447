import { transform } from 'lightningcss';
import webpack from 'webpack';
import type { WebpackPluginFunction } from 'webpack';

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8);
const targets = { chrome: version(120), firefox: version(121), safari: version(16, 4) };

export function minifyCssPlugin(): WebpackPluginFunction {
  const step = { name: 'quoin-css', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE };
  return (compiler) => {
    compiler.hooks.thisCompilation.tap(step.name, (compilation) => {
      compilation.hooks.processAssets.tap(step, (assets) => {
        for (const [filename, source] of Object.entries(assets)) {
          if (!filename.endsWith('.css')) continue;
          // A browser skips a rule that it cannot read, and add-ons' styles count on that.
          const { code } = transform({
            filename,
            code: source.buffer(),
            minify: true,
            targets,
            errorRecovery: true,
          });
          compilation.updateAsset(filename, new webpack.sources.RawSource(Buffer.from(code)));
        }
      });
    });
  };
}
