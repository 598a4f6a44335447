// The public `quoin-datablocks/hocs`.

export { ProviderStatus } from '../parts/ProviderStatus';
export { loadProviders } from '../provider/loadProviders';
export { useProviderData } from '../provider/useProviderData';
export { connectToMultipleProviders, connectToMultipleProvidersUnfiltered } from './multiple';
export { connectToProviderData, connectToProviderDataUnfiltered } from './single';

export type { CustomType } from '../custom/customTypes';
export type { ProviderData, ProviderError, ProviderQuery } from '../provider/types';
export type { ProviderState } from '../provider/useProviderData';
export type { TableTemplate, TemplateProps } from '../table/templates';
export type { MultipleProvidersProps } from './multiple';
export type { ProviderProps } from './single';
