// Builds the project in the current folder with its src/entry.js in place of Quoin's two entries.
require('../../../bin/loadTypeScript');
const webpack = require('webpack');
const { loadProject } = require('../project.ts');
const { createConfigs } = require('../razzle/createConfigs.ts');
const { prepareSite } = require('../site.ts');
const { problemsOf } = require('../webpack/problems.ts');

process.env.NODE_ENV = 'production';
const site = prepareSite(loadProject(), 'test', false);

createConfigs(site).then(({ browser, server }) => {
  const configs = [
    { ...browser, entry: { client: './src/entry.js' } },
    { ...server, entry: { server: './src/entry.js' } },
  ];
  webpack(configs, (error, results) => {
    if (error) throw error;
    for (const kind of ['warnings', 'errors'])
      console.log(problemsOf(site, results.stats, kind).join('\n'));
    process.exitCode = Number(results.hasErrors());
  });
});
