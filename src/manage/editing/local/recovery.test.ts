/** @jest-environment jsdom */
import { mergePages } from '../../../document/merge/mergePages';
import { Draft } from '../../../editor/draft/Draft';
import { draftPrefix, removeDrafts } from '../../localDraftKeys';
import { EditedItem } from '../EditedItem';
import { abandonedDrafts, writeDraft } from './localDraft';
import { isAlreadySaved, recoveryVersions, withRecovered } from './recovery';

const page = (url: string, text: string) => ({
  title: 'T',
  blocks: { link: { '@type': 'image', url }, text: { '@type': 'slate', text } },
  blocks_layout: { items: ['link', 'text'] },
});
const editing = (stored, opened = stored, now = opened) =>
  new EditedItem(new Draft(now), { stored, opened });
const prefix = draftPrefix('ada', '/a');

beforeEach(() => localStorage.clear());

test("a backend's rewriting of an earlier save is not somebody else's change", async () => {
  const mine = { ...page('/two', 'old'), title: undefined };
  writeDraft(`${prefix}1`, editing(page('https://site/one', 'old'), page('/one', 'old'), mine));
  const [local] = await abandonedDrafts(prefix);
  const later = editing(page('https://site/one', 'new'));
  const choose = jest.fn();
  const merged = mergePages(recoveryVersions(local, later), choose);
  expect(choose).not.toHaveBeenCalled();
  expect(withRecovered(later.draft.state.page, local, merged)).toEqual({
    ...page('/two', 'new'),
    title: null,
  });
  expect(isAlreadySaved(local, later)).toBe(false);
  expect(isAlreadySaved(local, editing({ ...mine, title: null }))).toBe(true);
});

test('drafts are apart by user and item, and a damaged one is passed over', async () => {
  const changed = editing(page('', 'a'), page('', 'a'), page('', 'b'));
  for (const other of [
    draftPrefix('ada:/a'),
    draftPrefix('adam', '/a'),
    draftPrefix('ada', '/a/b'),
  ])
    writeDraft(`${other}1`, changed);
  localStorage.setItem(`${prefix}2`, '{"format":1,"page":');
  localStorage.setItem(`${prefix}3`, 'null');
  expect(await abandonedDrafts(prefix)).toEqual([]);
  removeDrafts(draftPrefix('ada'));
  expect(localStorage).toHaveLength(2);
});
