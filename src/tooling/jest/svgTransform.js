require('../../../bin/loadTypeScript');
const { readDrawing } = require('../webpack/svgLoader.ts');

module.exports = {
  process: (source) => ({ code: `module.exports = ${JSON.stringify(readDrawing(source))};` }),
};
