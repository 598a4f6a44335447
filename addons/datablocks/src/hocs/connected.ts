import type { ComponentType, FunctionComponent } from 'react';
import { loadProviders } from '../provider/loadProviders';
import type { LoaderContext } from '../provider/loadProviders';
import type { Loaded, ProviderQuery } from '../provider/types';
import { fieldsOf } from '../stored';

/** As a block's `loader`, this one gets the view rendered on the server. */
export type Connected<Props> = FunctionComponent<Props> & {
  loader: (context: LoaderContext) => Promise<Loaded>;
};

export type Connector<Props, Added> = (View: ComponentType<Props & Added>) => Connected<Props>;

/** The filters that are stored with the block whose props these are. */
export function blockFilters(props: object): ProviderQuery {
  const { data, extraQuery } = fieldsOf(props);
  return { ...fieldsOf(data), extraQuery };
}

export function withLoader<Props>(
  component: FunctionComponent<Props>,
  queriesFor: (props: Props) => ProviderQuery[],
): Connected<Props> {
  function loader(context: LoaderContext): Promise<Loaded> {
    const { id, data, content, location, path } = context;
    const props = { id, block: id, data, content, properties: content, location, path };
    return loadProviders(context, ...queriesFor(props as Props));
  }
  return Object.assign(component, { loader });
}
