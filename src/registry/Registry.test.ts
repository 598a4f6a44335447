import { Registry } from './Registry';

const [A, B, C] = [() => null, () => null, () => null];
let config: Registry;
beforeEach(() => (config = new Registry()));

describe('components', () => {
  test('dependencies match exactly and in order, with no fallback', () => {
    config.registerComponent({ name: 'Teaser', component: A });
    config.registerComponent({ name: 'Teaser', dependencies: ['Event', 'wide'], component: B });
    expect(config.getComponent('Teaser').component).toBe(A);
    expect(config.getComponent({ name: 'Teaser', dependencies: ['Event', 'wide'] }).component).toBe(
      B,
    );
    expect(config.getComponent({ name: 'Teaser', dependencies: ['wide', 'Event'] })).toEqual({});
    expect(config.getComponent({ name: 'Teaser', dependencies: 'Event' })).toEqual({});
  });

  test('the last registration wins', () => {
    config.registerComponent({ name: 'Card', dependencies: 'Event', component: A });
    config.registerComponent({ name: 'Card', dependencies: ['Event'], component: B });
    expect(config.getComponent({ name: 'Card', dependencies: 'Event' }).component).toBe(B);
  });
});

test('utilities are found whatever the order of their dependencies', () => {
  const type = 'validator';
  config.registerUtility({ name: 'a', type, dependencies: { widget: 'url', on: 'x' }, method: A });
  config.registerUtility({ name: 'b', type, dependencies: { widget: 'url' }, method: B });
  config.registerUtility({ name: 'c', type, method: C });
  expect(
    config.getUtility({ name: 'a', type, dependencies: { on: 'x', widget: 'url' } }).method,
  ).toBe(A);
  expect(config.getUtility({ name: 'a', type })).toEqual({});
  expect(config.getUtilities({ type, dependencies: { widget: 'url' } })).toEqual([{ method: B }]);
  expect(config.getUtilities({ type })).toHaveLength(3);
  expect(config.getUtilities({ type: 'other' })).toEqual([]);
});

describe('slots', () => {
  const slot = 'top';
  const shown = (args = {}) => config.getSlot(slot, args)!.map(({ component }) => component);

  test('the newest whose predicates all pass wins, else the one without predicates', () => {
    config.registerSlotComponent({
      slot,
      name: 'n',
      component: A,
      predicates: [({ a }) => Boolean(a)],
    });
    config.registerSlotComponent({
      slot,
      name: 'n',
      component: B,
      predicates: [({ a }) => Boolean(a), ({ b }) => Boolean(b)],
    });
    expect(shown()).toEqual([]);
    config.registerSlotComponent({ slot, name: 'n', component: () => null });
    config.registerSlotComponent({ slot, name: 'n', component: C });
    expect([shown({ a: 1 }), shown({ a: 1, b: 1 }), shown({ b: 1 })]).toEqual([[A], [B], [C]]);
    config.unRegisterSlotComponent(slot, 'n', 1);
    expect(shown({ a: 1, b: 1 })).toEqual([A]);
  });

  test.each([
    [{ name: 'c', position: 0 }, 'cab'],
    [{ name: 'a', action: 'last' }, 'bca'],
    [{ name: 'b', action: 'first' }, 'bac'],
    [{ name: 'a', action: 'after', target: 'b' }, 'bac'],
    [{ name: 'c', action: 'before', target: 'b' }, 'acb'],
  ] as const)('reordering by %j gives %s', (move, order) => {
    for (const name of 'abc') config.registerSlotComponent({ slot, name, component: A });
    config.reorderSlotComponent({ slot, ...move });
    expect(config.getSlotComponents(slot).join('')).toBe(order);
  });

  test('an unknown slot or target is named', () => {
    expect(config.getSlot('none')).toBeUndefined();
    expect(() => config.getSlotComponents('none')).toThrow('"none"');
    config.registerSlotComponent({ slot, name: 'a', component: A });
    expect(() => config.reorderSlotComponent({ slot, name: 'a', action: 'after' })).toThrow(
      'needs a "target"',
    );
  });
});
