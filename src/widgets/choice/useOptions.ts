import { useEffect, useState } from 'react';
import { getVocabulary } from '../../actions';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppDispatch } from '../../reducers/hooks';
import type { Term } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { choicesOf, toOption } from './options';
import type { Option } from './options';

const SUGGESTIONS = 25;
const EVERY_TERM = -1;

interface Options {
  options: Option[];
  /** Present after a failure. */
  retry?: () => void;
}

/** A field's choices, else its vocabulary: all of it, or with `query` a few matching terms. */
export function useOptions(field: WidgetProps, query?: string): Options {
  const dispatch = useAppDispatch();
  const choices = choicesOf(field);
  const vocabulary = field.vocabulary ?? field.widgetOptions?.vocabulary;
  const url = choices || query === '' ? undefined : flattenToAppURL(vocabulary?.['@id']);
  const [reply, setReply] = useState<{ url: string; terms?: Term[] }>();
  const [attempt, setAttempt] = useState(0);
  const subrequest = `widget-${field.id}`;

  useEffect(() => {
    if (!url) return;
    let isCurrent = true;
    const size = query ? SUGGESTIONS : EVERY_TERM;
    dispatch<{ items: Term[] }>(
      getVocabulary({ vocabNameOrURL: url, query, size, subrequest }),
    ).then(
      ({ items }) => isCurrent && setReply({ url, terms: items }),
      () => isCurrent && setReply({ url }),
    );
    return () => {
      isCurrent = false;
    };
  }, [dispatch, url, query, subrequest, attempt]);

  if (!reply || reply.url !== url) return { options: choices ?? [] };
  if (!reply.terms) return { options: [], retry: () => setAttempt(attempt + 1) };
  return { options: reply.terms.flatMap((term) => toOption(term) ?? []) };
}
