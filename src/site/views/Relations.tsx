// One chunk for both.
export { RelatedItems } from './RelatedItems';
export { Tags } from './Tags';
