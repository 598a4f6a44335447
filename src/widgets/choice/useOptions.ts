import { useEffect, useState } from 'react';
import { getVocabulary } from '../../actions';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppDispatch } from '../../reducers/hooks';
import type { Term } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { choicesOf, toOption } from './options';
import type { Option } from './options';

const SUGGESTIONS = 25;
const LONGEST_LIST = 100;

interface Options {
  options: Option[];
  /** The vocabulary has more terms than these. */
  isPartial?: boolean;
  isLoading?: boolean;
  /** Present after a failure. */
  retry?: () => void;
}

interface Wanted {
  /** Part of a title. */
  query?: string;
  tokens?: string[];
  /** Makes no request. */
  skip?: boolean;
}

interface Reply {
  items: Term[];
  items_total?: number;
}

/** A field's choices, else the first terms of its vocabulary, or those that are asked for. */
export function useOptions(field: WidgetProps, { query, tokens, skip }: Wanted = {}): Options {
  const dispatch = useAppDispatch();
  const choices = choicesOf(field);
  const vocabulary = field.vocabulary ?? field.widgetOptions?.vocabulary;
  const url = choices || skip ? undefined : flattenToAppURL(vocabulary?.['@id']);
  const [last, setLast] = useState<{ url: string; filter: string; reply?: Reply }>();
  const [attempt, setAttempt] = useState(0);
  const size = query === undefined ? LONGEST_LIST : SUGGESTIONS;
  const subrequest = `widget-${field.id}-${tokens ? 'titles' : size}`;
  const filter = JSON.stringify({ query, tokens, size, subrequest });

  useEffect(() => {
    if (!url) return;
    let isCurrent = true;
    dispatch<Reply>(getVocabulary({ vocabNameOrURL: url, ...JSON.parse(filter) })).then(
      (reply) => isCurrent && setLast({ url, filter, reply }),
      () => isCurrent && setLast({ url, filter }),
    );
    return () => {
      isCurrent = false;
    };
  }, [dispatch, url, filter, attempt]);

  if (!last || last.url !== url) return { options: choices ?? [], isLoading: Boolean(url) };
  if (!last.reply) return { options: [], retry: () => setAttempt(attempt + 1) };
  const { items, items_total = 0 } = last.reply;
  return {
    options: items.flatMap((term) => toOption(term) ?? []),
    isPartial: items_total > items.length,
    isLoading: last.filter !== filter,
  };
}
