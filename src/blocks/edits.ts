export { DescriptionEdit } from './description/Edit';
export { ImageEdit } from './image/Edit';
export { SlateEdit } from './slate/Edit';
export { TitleEdit } from './title/Edit';
