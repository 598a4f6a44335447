import { useEffect, useState } from 'react';
import { useRequest } from 'quoin-cms';
import type { AnswerItem, ClearRequest, FormDataReply } from '../../backend/protocol';

export const PAGE_SIZE = 20;

export interface AnswerList {
  /** Absent until the first reply. */
  reply?: FormDataReply;
  error?: unknown;
  items: AnswerItem[];
  /** How many newer answers come before `items`. */
  start: number;
  show: (start: number) => void;
  clear: (which: Omit<ClearRequest, 'block_id'>) => Promise<unknown>;
}

/** A form's answers, a page at a time. A page that was never saved has none to ask for. */
export function useAnswers(page: string, block: string, isSaved: boolean): AnswerList {
  const [wanted, setWanted] = useState({ start: 0 });
  const [start, setStart] = useState(0);
  const { run, data, error } = useRequest<FormDataReply, [number]>((from) => {
    const query = new URLSearchParams({
      block_id: block,
      b_start: `${from}`,
      b_size: `${PAGE_SIZE}`,
    });
    return { path: `${page}/@form-data?${query}` };
  });
  const removal = useRequest<unknown, [ClearRequest]>((which) => ({
    op: 'del',
    path: `${page}/@form-data-clear`,
    data: { ...which, block_id: block },
  }));

  useEffect(() => {
    if (!isSaved) return;
    run(wanted.start).then(
      ({ items_total: total = 0 }) => {
        if (wanted.start === 0 || wanted.start < total) setStart(wanted.start);
        else setWanted({ start: Math.max(Math.ceil(total / PAGE_SIZE) - 1, 0) * PAGE_SIZE });
      },
      // It shows as `error`.
      () => undefined,
    );
  }, [run, wanted, isSaved]);

  const all = data?.items ?? [];
  return {
    reply: isSaved ? data : {},
    error,
    // Plone sends no columns, and all the answers at once.
    items: data?.columns ? all : all.slice(start, start + PAGE_SIZE),
    start,
    show: (next) => setWanted({ start: next }),
    clear: (which) => removal.run(which).then(() => setWanted({ start })),
  };
}
