require('../bin/loadTypeScript');
require(`./${process.argv[2]}.ts`).run();
