import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { BlockView } from '../../site/blocks/BlockView';

/** The HTML block sanitises and closes stray tags, and only pages that need its code fetch it. */
export function HtmlValue({ html, className }: { html: string; className: string }): ReactElement {
  const location = useLocation();
  const data = { '@type': 'html', html };
  return (
    <div className={className}>
      <BlockView
        id="text"
        data={data}
        properties={{}}
        path={location.pathname}
        location={location}
      />
    </div>
  );
}
