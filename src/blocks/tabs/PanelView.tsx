import { createContext, useContext, useMemo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { getBlocks } from '../../document/blockFields';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { EmbeddedBlockData } from '../../site/blocks/embeddedBlockData';
import { Region } from '../../site/blocks/Region';
import { languageOf } from '../../site/i18n/chooseLanguage';
import { UniversalLink } from '../../site/links/UniversalLink';
import { leadsInCircles, shownPath } from './loadShownPage';
import type { ShownPage } from './loadShownPage';
import { linkOf } from './stored';

const messages = defineMessages({
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  unavailable: {
    id: 'tabPageUnavailable',
    defaultMessage: 'The page in this tab has been removed, or you are not allowed to see it.',
  },
  failed: { id: 'tabPageFailed', defaultMessage: 'The page in this tab could not be loaded.' },
  loop: { id: 'tabPageLoop', defaultMessage: 'The page in this tab cannot be shown here.' },
  open: { id: 'Go to the page', defaultMessage: 'Go to the page' },
});

/** The paths of the pages that the present one is shown in. */
const Around = createContext<string[]>([]);

type Props = BlockViewProps<BlockData, ShownPage | undefined>;

function OtherPage({ data, loaded, location, path: own }: Props): ReactElement {
  const intl = useIntl();
  const outer = useContext(Around);
  const around = useMemo(() => [...outer, own], [outer, own]);
  const path = shownPath(data);
  // A loader that the browser runs late does not know what is around it.
  const shown =
    path !== undefined && leadsInCircles(around, path) ? { problem: 'loop' as const } : loaded;
  const link = path !== undefined && (
    <UniversalLink href={path || '/'}>{intl.formatMessage(messages.open)}</UniversalLink>
  );
  if (!shown || 'problem' in shown) {
    return (
      <p className="q-notice" role="status">
        {intl.formatMessage(messages[shown?.problem ?? 'loading'])}{' '}
        {shown?.problem !== 'unavailable' && link}
      </p>
    );
  }
  const { content, blockData } = shown;
  // The tab has the name, and a page has one main heading.
  const blocks = getBlocks(content).filter(([, block]) => block['@type'] !== 'title');
  return (
    <Around.Provider value={around}>
      <EmbeddedBlockData.Provider value={blockData}>
        <div className="q-region" lang={languageOf(content)}>
          {blocks.map(([id, block]) => (
            <BlockView
              key={id}
              {...{ id, location }}
              data={block}
              properties={content}
              path={shown.path}
            />
          ))}
          {blocks.length === 0 && content.description && <p>{content.description}</p>}
        </div>
        {blocks.length === 0 && <p>{link}</p>}
      </EmbeddedBlockData.Provider>
    </Around.Provider>
  );
}

export function PanelView(props: BlockViewProps): ReactElement {
  return linkOf(props.data) ? (
    <OtherPage {...(props as Props)} />
  ) : (
    <Region of={props} name="items" />
  );
}
