import fc from 'fast-check';
import { firstStretches, nextStretches } from './stretches';

const ids = Array.from({ length: 100 }, (_, index) => `b${index}`);
const first = firstStretches(ids);

test('in any order, stretches are unbroken and the pinned block keeps its own', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([...ids, 'new'], { minLength: 1 }), fc.nat(), (order, pick) => {
      const pinned = order[pick % order.length]!;
      const next = nextStretches(first, order, pinned);
      expect([...next.keys()]).toEqual(order);
      expect([...next.values()]).toEqual([...next.values()].sort((a, b) => a - b));
      expect(next.get(pinned)).toBe(first.get(pinned) ?? next.get(pinned));
    }),
    { seed: 5 },
  );
});

test('adding and removing blocks moves no other to another stretch', () => {
  const order = ids.toSpliced(31, 2, 'new');
  expect(
    [...nextStretches(first, order, 'new')].filter(([id, at]) => at !== first.get(id)),
  ).toEqual([['new', 0]]);
});
