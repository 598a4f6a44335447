import { useEffect } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { setSidebarTab } from '../../actions';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import type { Schema } from '../../registry/types/schema';
import { blocksConfigOf } from '../draft/containers';
import { useDraft, useDraftState } from '../draft/context';
import { PageFields } from './PageFields';
import './sidebar.css';

const messages = defineMessages({
  label: { id: 'Settings', defaultMessage: 'Settings' },
  page: { id: 'Page', defaultMessage: 'Page' },
  block: { id: 'Block', defaultMessage: 'Block' },
  noBlock: { id: 'sidebarNoBlock', defaultMessage: 'Select a block to see its settings.' },
  noSettings: { id: 'sidebarNoSettings', defaultMessage: 'This block has no settings.' },
});

const TABS = ['page', 'block'] as const;

interface Props {
  schema: Schema;
  isOpen: boolean;
  slotRef: (slot: HTMLElement | null) => void;
}

export function Sidebar({ schema, isOpen, slotRef }: Props): ReactElement {
  const intl = useIntl();
  const draft = useDraft();
  const dispatch = useAppDispatch();
  const tab = useAppSelector((state) => (state.sidebar.tab === 1 ? 1 : 0));
  const selected = useDraftState(({ selection }) => selection.blocks.at(-1));

  useEffect(() => {
    const type = selected && draft.block(selected)?.['@type'];
    const block = selected && type ? blocksConfigOf(draft.state.page, selected)[type] : undefined;
    dispatch(setSidebarTab(Number(block?.sidebarTab ?? Boolean(block?.blockSchema))));
  }, [dispatch, draft, selected]);

  function switchByArrow({ key }: KeyboardEvent): void {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    dispatch(setSidebarTab(1 - tab));
    document.getElementById(`sidebar-tab-${TABS[1 - tab]}`)?.focus();
  }

  return (
    // Volto's add-ons find the row of tabs by this nesting and these classes, and put buttons in it.
    <div id="sidebar" className="q-sidebar" hidden={!isOpen}>
      <aside className="sidebar-container" aria-label={intl.formatMessage(messages.label)}>
        <div className="tabs-wrapper q-sidebar-top">
          <div className="formtabs">
            <div className="q-sidebar-tabs" role="tablist">
              {TABS.map((name, index) => (
                <button
                  key={name}
                  id={`sidebar-tab-${name}`}
                  type="button"
                  role="tab"
                  aria-selected={index === tab}
                  aria-controls={`sidebar-panel-${name}`}
                  tabIndex={index === tab ? 0 : -1}
                  onClick={() => dispatch(setSidebarTab(index))}
                  onKeyDown={switchByArrow}
                >
                  {intl.formatMessage(messages[name])}
                </button>
              ))}
            </div>
          </div>
        </div>
        <div
          id="sidebar-panel-page"
          role="tabpanel"
          aria-labelledby="sidebar-tab-page"
          hidden={tab !== 0}
        >
          <PageFields schema={schema} />
        </div>
        <div
          id="sidebar-panel-block"
          role="tabpanel"
          aria-labelledby="sidebar-tab-block"
          hidden={tab !== 1}
        >
          <div id="sidebar-properties" ref={slotRef} />
          <p className="q-sidebar-empty">
            {intl.formatMessage(selected ? messages.noSettings : messages.noBlock)}
          </p>
        </div>
      </aside>
    </div>
  );
}
