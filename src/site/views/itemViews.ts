// One chunk for the views that are too small for one each.
export { FileView } from './FileView';
export { ImageView } from './ImageView';
export { redirectVisitors } from './linkRedirect';
export { LinkView } from './LinkView';
export { NewsItemView } from './NewsItemView';
