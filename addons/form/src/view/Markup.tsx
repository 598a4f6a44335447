import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { safeMarkup } from 'quoin-cms';

export default function Markup({ html }: { html: string }): ReactElement {
  const markup = useMemo(() => ({ __html: safeMarkup(html) }), [html]);
  return <div className="q-fill-text" dangerouslySetInnerHTML={markup} suppressHydrationWarning />;
}
