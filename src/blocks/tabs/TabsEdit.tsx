import cx from 'classnames';
import { useLayoutEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { getBlocks, MAIN_REGION } from '../../document/blockFields';
import { lineageOf } from '../../document/operations/ranges';
import { BlockFrame } from '../../editor/canvas/BlockFrame';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { RowContext } from '../../editor/canvas/rows';
import { useOpenRegion } from '../../editor/canvas/useOpenRegion';
import { useDraft, useDraftState } from '../../editor/draft/context';
import { openPartsOf } from '../../editor/draft/openParts';
import { headOf } from '../../editor/draft/selectCommands';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { moveAmongTabs } from './moveAmongTabs';
import { tabTitle } from './tabTitle';
import { TabTools } from './TabTools';
import './view.css';
import './edit.css';

/** The tab that the selection is in, or was in last. */
function useEditedTab(block: string, ids: string[]): string | undefined {
  const selected = useDraftState(({ page, selection }) => {
    const lineage = lineageOf(page, headOf(selection) ?? '');
    return lineage[lineage.indexOf(block) - 1];
  });
  const [last, setLast] = useState(selected);
  if (selected && selected !== last) setLast(selected);
  return [selected, last].find((id) => id && ids.includes(id)) ?? ids[0];
}

/** Closed tabs are on the canvas too, hidden, so that a block in one can be asked to take the focus. */
export function TabsEdit(props: BlockEditProps): ReactElement {
  const { block, data, intl, className, style } = props;
  const draft = useDraft();
  const panels = getBlocks(data);
  const ids = panels.map(([id]) => id);
  const open = useEditedTab(block, ids);
  useOpenRegion(block, MAIN_REGION);
  useLayoutEffect(() => {
    if (open) openPartsOf(draft).set(block, open);
    return () => void openPartsOf(draft).delete(block);
  }, [draft, block, open]);
  const select = (id?: string): void => void (id && draft.select([id]));

  return (
    <div className={cx('block q-tabs q-tabs-edit', className)} style={style}>
      <div className="q-tabs-bar">
        {panels.length > 0 && (
          <div className="q-tab-list" role="tablist">
            {panels.map(([id, panel], index) => (
              <button
                key={id}
                id={`tab-${id}`}
                type="button"
                role="tab"
                data-leads-into={id}
                aria-selected={id === open}
                aria-controls={`panel-${id}`}
                tabIndex={id === open ? 0 : -1}
                onClick={() => select(id)}
                onKeyDown={(event) => select(ids[moveAmongTabs(event) ?? -1])}
              >
                {tabTitle(panel, index, intl)}
              </button>
            ))}
          </div>
        )}
        <TabTools {...{ block, ids, open }} />
      </div>
      <RowContext.Provider value>
        {ids.map((id) => (
          <div
            key={id}
            id={`panel-${id}`}
            className="q-tab-panel"
            role="tabpanel"
            aria-labelledby={`tab-${id}`}
            hidden={id !== open}
          >
            <BlockFrame id={id} />
          </div>
        ))}
      </RowContext.Provider>
      <BlockSettings {...props} />
    </div>
  );
}
