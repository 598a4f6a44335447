// Read by `quoin build` and `quoin start`, which hand Razzle the site as `razzleOptions.site`.
const { adaptConfig } = require('./src/tooling/razzle/adaptConfig.ts');

module.exports = {
  options: { disableWebpackbar: true, enableSourceMaps: false, staticCssInDev: true },
  modifyWebpackConfig: ({ env, webpackConfig, options }) =>
    adaptConfig(webpackConfig, options.razzleOptions.site, env.target),
};
