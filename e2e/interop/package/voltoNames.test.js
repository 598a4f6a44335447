// Run by `quoin test` in a new site.
import { note } from '@harbour/tide-table/note';
import VoltoIcon from '@plone/volto/components/theme/Icon/Icon';
import drawing from '@plone/volto/icons/add.svg';
import registry from '@plone/volto/registry';
import { config, Icon } from 'quoin-cms';

test('names mean what they mean in a build', () => {
  expect([registry, VoltoIcon]).toEqual([config, Icon]);
  expect(drawing.content).toContain('<path');
  expect(note.id).toBe('harbourTideTableNote');
});
