import { applyAddons } from '../../registry/applyAddons';
import { Registry } from '../../registry/Registry';
import { changesOf, historyOf } from './history';
import { observe } from './observe';

const Old = () => null;
const New = () => null;

function observed(addons: Record<string, (config: Registry) => unknown>) {
  const config = new Registry();
  const loaders = Object.entries(addons).map(([addon, load]) => ({
    addon,
    exportName: 'default',
    load: (registry: Registry) => load(registry) ?? registry,
  }));
  const configure = () => {
    const { blocksConfig } = config.blocks;
    blocksConfig.teaser = {
      id: 'teaser',
      title: 'Teaser',
      view: Old,
      variations: [{ id: 'plain', title: 'Plain' }],
    };
    blocksConfig.grid = { id: 'grid', title: 'Grid', blocksConfig };
    config.settings.nonContentRoutes = ['/edit', /^\/reset/];
    config.registerComponent({ name: 'Image', component: Old });
    for (const name of ['tags', 'related'])
      config.registerSlotComponent({ slot: 'below', name, component: Old });
    applyAddons(config, loaders);
  };
  return observe({ config, imports: [], loaders: () => loaders, configure });
}

function changes(load: (config: Registry) => unknown) {
  const { steps } = observed({ a: load });
  return changesOf(
    steps.find(({ addon }) => addon === 'a')!,
    steps,
  ).map((change) => Object.values(change).filter(Boolean).join(' | '));
}

test('registrations of every kind are seen, a shared object once', () => {
  expect(
    changes((config) => {
      config.blocks.blocksConfig.teaser!.view = New;
      config.blocks.blocksConfig.teaser!.variations!.push({ id: 'wide', title: 'Wide' });
      config.registerComponent({ name: 'Image', component: New });
      config.settings.mapApiKey = 'abc';
      config.settings.nonContentRoutes.shift();
      config.registerSlotComponent({ slot: 'above', name: 'banner', component: New });
      config.reorderSlotComponent({ slot: 'below', name: 'related', action: 'first' });
      config.registerUtility({ type: 'validator', name: 'isbn', method: New });
    }),
  ).toEqual([
    'pushed to | blocks.blocksConfig.teaser.variations | { "wide" }',
    'overrode | blocks.blocksConfig.teaser.view | New() | Quoin',
    'overrode | components.Image.component | New() | Quoin',
    'added | settings.mapApiKey | (hidden)',
    'took from | settings.nonContentRoutes | "/edit"',
    'added | slots.above.banner | [New()]',
    'reordered | slots.below | { related, tags }',
    'added | utilities.validator.isbn | New()',
  ]);
});

test('a copy is no change, and what differs in a returned copy is', () => {
  expect(
    changes((config) => ({
      ...config,
      settings: { ...config.settings, navDepth: 3, nonContentRoutes: ['/edit', /^\/reset/] },
    })),
  ).toEqual(['overrode | settings.navDepth | 3 | Quoin']);
});

describe('the history of a key', () => {
  const { steps } = observed({
    a: ({ blocks: { blocksConfig } }) =>
      void (blocksConfig.teaser = { ...blocksConfig.teaser!, view: New }),
    b: ({ widgets }) => void (widgets.vocabulary['plone.Keywords'] = New),
    c: ({ blocks }) => void (blocks.blocksConfig.teaser!.variations![0]!.title = 'Bare'),
    d: ({ components }) => void delete components.Image,
  });

  test('names who set it, and who changed what is below it, in order', () => {
    const history = historyOf(steps, 'blocks.blocksConfig.teaser');
    expect(history.setBy).toBe('a');
    expect(
      history.steps.map(({ by, changes }) => `${by} ${changes[0]!.kind} ${changes[0]!.key}`),
    ).toEqual([
      'Quoin added blocks.blocksConfig.teaser',
      'a overrode blocks.blocksConfig.teaser.view',
      'c overrode blocks.blocksConfig.teaser.variations.plain.title',
    ]);
  });

  test.each([
    ['widgets.vocabulary.plone.Keywords', 'b'],
    ["config.widgets.vocabulary['plone.Keywords']", 'b'],
    ['blocks.blocksConfig.grid.blocksConfig.teaser.view', 'a'],
    ['blocks.blocksConfig.teaser.variations[0].title', 'c'],
    ['blocks.blocksConfig.teaser.title', 'Quoin'],
    ['components.Image', undefined],
  ])('%s was set by %s', (key, setBy) => {
    expect(historyOf(steps, key).setBy).toBe(setBy);
  });

  test.each([
    ['blocks.blocksConfig.taeser', 'Did you mean:\n  blocks.blocksConfig.teaser'],
    ['teaser', 'Did you mean:\n  blocks.blocksConfig.teaser'],
    ['blocks.blocksConfig.accordion', 'blocks.blocksConfig has grid, teaser.'],
    ['', 'The registry has addonReducers'],
  ])('the unknown key "%s" gets a hint', (key, hint) => {
    expect(() => historyOf(steps, key)).toThrow(hint);
  });
});

test('a loader that throws is named, and what ran before it is kept', () => {
  const { steps, failure } = observed({
    a: ({ settings }) => void (settings.navDepth = 2),
    b: () => JSON.parse('{'),
  });
  expect(failure).toContain('The default export of "b" threw');
  expect(historyOf(steps, 'settings.navDepth').setBy).toBe('a');
});
