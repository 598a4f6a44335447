import { defineBlock } from 'quoin-cms';
import { messages } from './messages';
import icon from './note.svg';
import { NoteView } from './NoteView';
import { schema } from './schema';

export const note = defineBlock({
  // Pages store the id, so settle on it before anyone uses the block.
  id: 'myAddonNote',
  title: messages.title,
  icon,
  schema,
  view: NoteView,
});
