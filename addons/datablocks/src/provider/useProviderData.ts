import { useAppDispatch, useAppSelector } from 'quoin-cms';
import { useEffect, useState } from 'react';
import { useLocation, useParams } from 'react-router-dom';
import { fieldsOf } from '../stored';
import { buildRequest, keyOf } from './buildRequest';
import { fetchProvider } from './fetchProvider';
import type { Answer, ProviderData, ProviderQuery, ProviderRequest, Surroundings } from './types';

/** Of a block's props, those that the hook reads. */
export interface ConnectedProps {
  loaded?: unknown;
  metadata?: unknown;
  properties?: unknown;
}

export interface ProviderState extends Answer {
  /** `idle` means that no provider is named. */
  status: 'idle' | 'loading' | 'success' | 'error';
  /** The data of the query before this one. */
  previous?: ProviderData;
  retry: () => void;
}

export function useSurroundings({ metadata, properties }: ConnectedProps): Surroundings {
  const content = useAppSelector((state) => state.content?.data);
  const page = metadata ?? properties ?? content;
  return { search: useLocation().search, params: useParams(), page };
}

/** The answer for each query, or nothing while it is on its way. `retry` repeats those that failed. */
export function useAnswers(
  queries: ProviderQuery[],
  props: ConnectedProps,
): { keys: string[]; answers: Array<Answer | undefined>; retry: () => void } {
  const dispatch = useAppDispatch();
  const surroundings = useSurroundings(props);
  const keys = queries.map((query) => keyOf(buildRequest(query, surroundings)));
  const given = fieldsOf(fieldsOf(props.loaded).answers) as Record<string, Answer | undefined>;
  const [fetched, setFetched] = useState<Record<string, Answer | undefined>>({});
  const [retried, setRetried] = useState<unknown>();

  const answers = keys.map((key) => {
    const isDiscarded = given[key]?.error && retried === props.loaded;
    return (isDiscarded ? undefined : given[key]) ?? fetched[key];
  });
  // JSON has no line breaks, and a text is a steady dependency.
  const current = keys.join('\n');
  const lacking = keys.filter((key, index) => key && !answers[index]).join('\n');
  useEffect(() => {
    let isWanted = true;
    const inUse = current.split('\n');
    for (const key of lacking.split('\n').filter(Boolean)) {
      void fetchProvider(dispatch, JSON.parse(key) as ProviderRequest).then((answer) => {
        if (!isWanted) return;
        setFetched((old) => ({
          ...Object.fromEntries(inUse.map((each) => [each, old[each]])),
          [key]: answer,
        }));
      });
    }
    return () => {
      isWanted = false;
    };
  }, [current, lacking, dispatch]);

  function retry(): void {
    setRetried(props.loaded);
    setFetched((old) => Object.fromEntries(Object.entries(old).filter(([, one]) => one?.data)));
  }
  return { keys, answers, retry };
}

/** A provider's rows, filtered as the page says. What a loader has fetched is not fetched again. */
export function useProviderData(query: ProviderQuery, props: ConnectedProps = {}): ProviderState {
  const { keys, answers, retry } = useAnswers([query], props);
  const [answer] = answers;
  const [seen, setSeen] = useState<{ last?: ProviderData; before?: ProviderData }>({
    last: answer?.data,
  });
  if (answer?.data && answer.data !== seen.last) setSeen({ last: answer.data, before: seen.last });

  if (!keys[0]) return { status: 'idle', retry };
  if (!answer) return { status: 'loading', previous: seen.last, retry };
  if (answer.error) return { status: 'error', error: answer.error, previous: seen.last, retry };
  return { status: 'success', data: answer.data, previous: seen.before, retry };
}
