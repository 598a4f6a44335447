export * from '../actions';
export { orderContent, sortContent } from '../actions/ordering';
export { resetQueryStringResults } from '../actions/querystring';
export { getVocabularyTokenTitle } from '../actions/vocabularies';
