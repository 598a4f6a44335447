import cx from 'classnames';
import { useCallback, useRef } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { getBlocks } from '../../document/blockFields';
import { blocksConfigInside } from '../../document/containers';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { Content } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { useHydrated } from '../../site/useHydrated';
import { searchFor } from './address';
import { moveAmongTabs } from './moveAmongTabs';
import { tabTitle } from './tabTitle';
import { useOpenTab } from './useOpenTab';
import './view.css';

export function TabsView(props: BlockViewProps): ReactElement | null {
  const { data, path, className, style } = props;
  const intl = useIntl();
  const root = useRef<HTMLDivElement>(null);
  // In the editor and its preview the address is the editor's own.
  const isLive = useCallback(() => !root.current?.closest('.q-canvas, .q-preview-page'), []);
  const { open, location, show } = useOpenTab(props, isLive);
  // Without scripts there are no arrow keys, so each link is a tab stop.
  const hasArrows = useHydrated();
  const panels = getBlocks(data);
  if (panels.length === 0) return null;
  const shared = {
    properties: data,
    metadata: props.metadata ?? (props.properties as Content),
    blocksConfig: blocksConfigInside(data, props.blocksConfig),
    path,
    location,
  };
  // A copy of this page, shown in one of its tabs, has the same block ids.
  const elementId = (kind: string, id: string): string =>
    encodeURIComponent(`${kind}${path.replaceAll('/', '-')}-${id}`).replaceAll('%', '');

  function onClick(event: MouseEvent, id: string): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (id !== open) show(id, 'push');
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === ' ') {
      event.preventDefault();
      event.currentTarget.click();
    }
    const [id] = panels[moveAmongTabs(event) ?? -1] ?? [];
    // Passing over tabs leaves no trail for Back.
    if (id && id !== open) show(id, 'replace');
  }

  return (
    <div ref={root} className={cx('block q-tabs', className)} style={style}>
      <div className="q-tab-list" role="tablist">
        {panels.map(([id, panel], index) => (
          <a
            key={id}
            id={elementId('tab', id)}
            href={`${searchFor(data, id, location.search)}#${elementId('tab', id)}`}
            role="tab"
            aria-selected={id === open}
            aria-controls={elementId('panel', id)}
            tabIndex={id === open || !hasArrows ? 0 : -1}
            onClick={(event) => onClick(event, id)}
            onKeyDown={onKeyDown}
          >
            {tabTitle(panel, index, intl)}
          </a>
        ))}
      </div>
      {panels.map(([id, panel]) => (
        <div
          key={id}
          id={elementId('panel', id)}
          className="q-tab-panel"
          role="tabpanel"
          aria-labelledby={elementId('tab', id)}
          tabIndex={0}
          hidden={id !== open}
        >
          <BlockView {...shared} id={id} data={panel} isContainer />
        </div>
      ))}
    </div>
  );
}
