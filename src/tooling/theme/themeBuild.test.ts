import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';
import { addon, read, runNode, scratchProject } from '../testing/scratchProject';

const components = read(quoinRoot, 'theme/semantic/theme.config').match(/^@\w+: 'pastanaga';/gm)!;

const root = scratchProject({
  'package.json': { addons: ['late', '@acme/look'], theme: '@acme/look' },
  ...addon('addons/look', { name: '@acme/look' }),
  'addons/look/src/theme/theme.config': `${components.join('\n')}
    @themesFolder: '~volto-themes';
    @siteFolder: '@acme/look/theme';
    @import (multiple) '~semantic-ui-less/theme.less';
    @fontPath: '~volto-themes/@{theme}/assets/fonts';
    .loadAddonOverrides() {
      @import (optional) '@{siteFolder}/@{addon}/@{addontype}s/@{addonelement}.overrides';
    }`,
  'addons/look/src/theme/globals/site.variables': `@primaryColor: #ffcc01; @fontName: 'Acme Sans';`,
  'addons/look/src/theme/globals/site.overrides': '.site { top: 0 }',
  'addons/look/src/theme/elements/divider.variables': '@margin: 7px;',
  'addons/look/src/theme/elements/divider.overrides': `.ui.divider { mask: url(../dot.png) }`,
  'addons/look/src/theme/dot.png': 'dot',
  'addons/look/src/theme/extras/custom.overrides': `@import 'custom';`,
  'addons/look/src/theme/extras/custom.less': '.custom { color: @primaryColor }',
  'addons/look/src/theme/late/blocks/box.overrides': '.adjusted { top: 0 }',
  'addons/look/src/theme/_variables.scss': '$gap: 1px !default; $edge: 2px !default;',
  'addons/look/src/theme/main.scss': `
    @import 'addonsThemeCustomizationsVariables', 'variables';
    .sassy { margin: $gap $edge }
    @import 'addonsThemeCustomizationsMain';`,
  'addons/look/src/customizations/volto/@root/theme.js': `
    import 'semantic-ui-less/semantic.less';
    import '@plone/volto/../theme/themes/pastanaga/extras/extras.less';
    import '../../../theme/main.scss';`,

  ...addon('addons/early'),
  'addons/early/src/theme/_variables.scss': '$gap: 3px;',
  'addons/early/src/theme/_main.scss': `.early { mask: url(./leaf.png) }`,
  'addons/early/src/theme/leaf.png': 'leaf',
  ...addon('addons/late', { addons: ['early'] }),
  'addons/late/src/theme/_variables.scss': '$gap: $gap * 2;',
  'addons/late/src/theme/_main.scss': '.late { top: $gap }',
  'addons/late/src/a/b/c/box.less': `
    @type: extra; @element: custom;
    @import (multiple, reference) '../../../../theme.config';
    @addon: 'late'; @addontype: 'block'; @addonelement: 'box';
    .box { color: @primaryColor; background: @pageBackground; width: @sixWide }
    .loadAddonOverrides();`,

  'src/entry.js': `
    import 'semantic-ui-less/definitions/elements/divider.less';
    import 'late/a/b/c/box.less';
    import 'quoin-generated/theme';`,
});

let css = '';
beforeAll(() => {
  const { status, output } = runNode(root, 'src/tooling/testing/buildEntry.js', [], { THEME: '' });
  expect({ status, output: output.trim() }).toEqual({ status: 0, output: '' });
  const folder = path.join(root, '.quoin/test/output/public/static/css');
  css = read(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.css'))!,
  );
}, 180_000);

it("passes changed variables, and no others, to Quoin's custom properties", () => {
  expect(css).toContain('--q-accent:#ffcc01');
  expect(css).toContain('--q-on-accent:#000');
  expect(css).toContain('--q-font:"Acme Sans"');
  expect(css).not.toMatch(/--q-(ink|paper|link|radius|text-\w+):/);
});

it("applies a theme's variables and overrides, and loads no component that is not used", () => {
  expect(css).toMatch(/\.ui\.divider\{[^}]*margin:7px/);
  expect(css).toMatch(/mask:url\(\S*static\/media\/dot\./);
  expect(css).toMatch(/\.site\b/);
  expect(css.match(/\.custom\{color:#ffcc01\}/g)).toHaveLength(1);
  expect(css).not.toContain('.ui.button{');
});

it("gives an add-on's LESS the theme's values, and lets the theme adjust it", () => {
  const box = /\.box\{(.*?)\}/.exec(css)![1]!.split(';');
  expect(box.sort()).toEqual(['background:var(--q-paper)', 'color:#ffcc01', 'width:50%']);
  expect(css).toContain('.adjusted');
});

it("gathers the other add-ons' SCSS in load order", () => {
  expect(css).toMatch(/\.sassy\{margin:6px 2px\}\.early\{.*media\/leaf\..*\}\.late\{top:6px\}/);
});
