import fc from 'fast-check';
import { changeField } from '../../document/operations/changeField';
import { insertBlock } from '../../document/operations/insertBlock';
import { removeBlock } from '../../document/operations/removeBlock';
import { Draft } from './Draft';

const start = { title: '', blocks: { a: { '@type': 'title' } }, blocks_layout: { items: ['a'] } };
const setTitle = (title) => (page) => changeField(page, 'title', title);
const caret = (offset) => ({ anchor: offset, focus: offset });

beforeEach(() => jest.useFakeTimers());

test('typing is one step until a pause, and undo restores the caret', () => {
  const draft = new Draft(start);
  const type = (title) =>
    draft.change(setTitle(title), { run: 'title', text: caret(title.length) });
  draft.selectText('a', caret(0));
  type('a');
  type('ab');
  jest.advanceTimersByTime(2000);
  type('abc');
  draft.undo();
  expect(draft.state).toMatchObject({ page: { title: 'ab' }, focusRequest: { at: caret(2) } });
  draft.undo();
  expect(draft.state).toMatchObject({ page: start, canUndo: false, canRedo: true });
});

test('a change that no gesture caused is no step, and leaves redo possible', () => {
  const draft = new Draft(start);
  draft.noteGesture();
  draft.change(setTitle('typed'), { maybeAutomatic: true });
  draft.undo();
  draft.change(setTitle('default'), { maybeAutomatic: true });
  expect(draft.state).toMatchObject({ page: { title: 'default' }, canUndo: false, canRedo: true });
});

test('the settled page follows after a pause', () => {
  const draft = new Draft(start);
  draft.change(setTitle('new'));
  expect(draft.state.settledPage).toBe(start);
  jest.runAllTimers();
  expect(draft.state.settledPage.title).toBe('new');
});

test('editing a field clears its error only', () => {
  const draft = new Draft(start);
  draft.setErrors({ title: ['Missing'], id: ['Taken'] });
  draft.change(setTitle('new'));
  expect(draft.state.errors).toEqual({ id: ['Taken'] });
});

test('undoing everything gives the start, and redoing it gives the end', () => {
  const id = fc.constantFrom('a', 'b', 'c');
  const operation = fc.oneof(
    fc.string().map(setTitle),
    id.map((one) => (page) => removeBlock(page, one)),
    id.map((one) => (page) => insertBlock(page, one, { '@type': 'x' }, { inside: null })),
  );
  const steps = fc.array(fc.tuple(operation, fc.constantFrom(undefined, 'run')));
  const property = fc.property(steps, (changes) => {
    const draft = new Draft(start);
    for (const [change, run] of changes) draft.change(change, { run });
    const end = draft.state.page;
    while (draft.state.canUndo) draft.undo();
    expect(draft.state.page).toBe(start);
    while (draft.state.canRedo) draft.redo();
    expect(draft.state.page).toBe(end);
  });
  fc.assert(property, { seed: 2 });
});
