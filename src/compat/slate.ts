export { slateToHtml as serializeNodesToHtml } from '../document/paste/slateToHtml';
export * from './parts';
export * from './slate/constants';
export * from './slate/editorProps';
export * from './slate/fromHtml';
export * from './slate/nodes';
export * from './slate/render';
