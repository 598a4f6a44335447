import { flattenToAppURL, RenderBlocks } from 'quoin-cms';
import type { Content } from 'quoin-cms';
import type { ReactElement } from 'react';
import { textOf } from '../stored';

/** A connector's own page: its notes and its rows. */
export default function ConnectorView({ content }: { content: Content }): ReactElement {
  const rows = {
    '@type': 'simpleDataConnectedTable',
    provider_url: flattenToAppURL(content['@id']),
    description: textOf(content.readme),
    show_header: true,
    has_pagination: true,
    max_count: 25,
  };
  return (
    <article id="page-document" className="q-page">
      <h1 className="documentFirstHeading">{content.title}</h1>
      {content.description && <p className="documentDescription">{content.description}</p>}
      <RenderBlocks
        content={{ ...content, blocks: { rows }, blocks_layout: { items: ['rows'] } }}
      />
    </article>
  );
}
