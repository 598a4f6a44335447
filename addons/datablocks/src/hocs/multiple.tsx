import { useState } from 'react';
import type { ReactElement } from 'react';
import { providerPath } from '../provider/providerPath';
import type { Answer, ProviderData, ProviderError, ProviderQuery } from '../provider/types';
import { useAnswers } from '../provider/useProviderData';
import { recordsOf, textOf } from '../stored';
import { blockFilters, withLoader } from './connected';
import type { Connector } from './connected';

/** Each entry is a query with a `name` or `title`. It may have `url` for `provider_url`. */
interface ProvidersConfig {
  providers?: unknown;
  /** The same as `providers`. */
  provider?: unknown;
}

export interface MultipleProvidersProps {
  providers_data: Record<string, ProviderData['results']>;
  providers_metadata: Record<string, ProviderData['metadata']>;
  providers_errors: Record<string, ProviderError>;
  loadingProvidersData: boolean;
}

type NamedQuery = ProviderQuery & { name: string };

function queriesOf(config: ProvidersConfig, props: object, unfiltered: boolean): NamedQuery[] {
  const { form, allowedParams, extraQuery } = blockFilters(props);
  return recordsOf([config.providers ?? config.provider].flat()).flatMap((entry) => {
    const path = providerPath(entry.provider_url || entry.url);
    const name = textOf(entry.name) || textOf(entry.title) || path;
    const query = { form, allowedParams, extraQuery, ...entry, provider_url: path, unfiltered };
    return path ? [{ ...query, name }] : [];
  });
}

function collect(names: string[], answers: Array<Answer | undefined>): MultipleProvidersProps {
  const byName = <Value,>(pick: (answer: Answer) => Value | undefined): Record<string, Value> =>
    Object.fromEntries(
      names.flatMap((name, index) => {
        const value = pick(answers[index] ?? {});
        return value ? [[name, value]] : [];
      }),
    );
  return {
    providers_data: byName(({ data }) => data?.results),
    providers_metadata: byName(({ data }) => data?.metadata),
    providers_errors: byName(({ error }) => error),
    loadingProvidersData: answers.includes(undefined),
  };
}

function useProvidersProps(queries: NamedQuery[], props: object): MultipleProvidersProps {
  const { answers } = useAnswers(queries, props);
  const names = queries.map(({ name }) => name);
  // Views put these props in the dependencies of effects, so they change only with an answer.
  const inputs: unknown[] = [...names, ...answers];
  const [kept, keep] = useState(() => ({ inputs, added: collect(names, answers) }));
  if (inputs.length !== kept.inputs.length || inputs.some((one, at) => one !== kept.inputs[at]))
    keep({ inputs, added: collect(names, answers) });
  return kept.added;
}

const connectorFor =
  (unfiltered: boolean) =>
  <Props extends object>(
    getConfig: (props: Props) => ProvidersConfig = () => ({}),
  ): Connector<Props, MultipleProvidersProps> => {
    const queriesFor = (props: Props): NamedQuery[] =>
      queriesOf(getConfig(props), props, unfiltered);
    return (View) =>
      withLoader<Props>(function WithProvidersData(props): ReactElement {
        return <View {...props} {...useProvidersProps(queriesFor(props), props)} />;
      }, queriesFor);
  };

export const connectToMultipleProviders = connectorFor(false);
export const connectToMultipleProvidersUnfiltered = connectorFor(true);
