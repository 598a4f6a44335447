require('../../../bin/loadTypeScript');
const { createHash } = require('node:crypto');
const path = require('node:path');
const { locate, sourceOf } = require('../compat/locate.ts');
const { quoinRoot, writeIfChanged } = require('../files.ts');
const { hostPackages } = require('../webpack/resolve.ts');

/** Jest resolves only to files, so a module that the build makes up is written to one. */
function fileOf(location, root) {
  if (!location.aliases) return location.file;
  const source = sourceOf(location);
  const name = createHash('sha256').update(source).digest('hex').slice(0, 16);
  const file = path.join(root, '.quoin/jest', `${name}.js`);
  writeIfChanged(file, source);
  return file;
}

module.exports = (request, options) => {
  const location = locate(request, options.basedir);
  if (location) return fileOf(location, options.rootDir ?? process.cwd());
  const basedir = hostPackages.test(request) ? quoinRoot : options.basedir;
  return options.defaultResolver(request, { ...options, basedir });
};
