import { useCallback, useEffect, useMemo, useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { MAIN_REGION } from '../../document/blockFields';
import { listOf } from '../../document/operations/holders';
import { idsInOrder } from '../../document/operations/outline';
import { lineageOf } from '../../document/operations/ranges';
import { useDraft, useDraftState } from '../draft/context';
import { hostedLists } from '../draft/hostedLists';
import { selectUpTo } from '../draft/selectCommands';
import { OutlineRow } from './OutlineRow';
import { outlineRows } from './outlineRows';

interface Props {
  label: string;
  onChosen: () => void;
}

function moveFocus(event: KeyboardEvent): void {
  const [row, tree] = [event.target as Element, event.currentTarget];
  const next = {
    ArrowDown: row.nextElementSibling,
    ArrowUp: row.previousElementSibling,
    Home: tree.firstElementChild,
    End: tree.lastElementChild,
  }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

export function OutlineTree({ label, onChosen }: Props): ReactElement {
  const draft = useDraft();
  const tree = useRef<HTMLDivElement>(null);
  const lastShown = useRef(draft.state.page);
  // A change of structure shows at once, and typing after a pause.
  const page = useDraftState(({ page: now, settledPage }) => {
    const isDue = now === settledPage || idsInOrder(now) !== idsInOrder(lastShown.current);
    return isDue ? (lastShown.current = now) : lastShown.current;
  });
  const rows = useMemo(() => outlineRows(page), [page]);
  const selection = useDraftState((state) => state.selection.blocks.join('\n'));
  const selected = new Set(selection.split('\n'));
  const tabStop = rows.find(({ id }) => selected.has(id)) ?? rows[0];

  useEffect(() => tree.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus(), []);
  useEffect(() => {
    tree.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }, [selection]);

  const choose = useCallback(
    (id: string, extend: boolean) => {
      // A container that draws its own children stands in for them.
      const drawn = lineageOf(draft.state.page, id).find((one) => {
        const { parent, region } = listOf(draft.state.page, { after: one });
        if (parent !== null && hostedLists.get(parent)?.isShown() === false) return false;
        return (parent === null ? [MAIN_REGION] : draft.openContainers.get(parent))?.includes(
          region,
        );
      });
      if (drawn && extend) selectUpTo(draft, drawn);
      else if (drawn) draft.focus(drawn);
      onChosen();
    },
    [draft, onChosen],
  );

  return (
    <div
      ref={tree}
      className="q-outline-tree"
      role="tree"
      aria-label={label}
      aria-multiselectable
      tabIndex={-1}
      onKeyDown={moveFocus}
    >
      {rows.map((row) => (
        <OutlineRow
          key={row.id}
          {...row}
          isSelected={selected.has(row.id)}
          isTabStop={row === tabStop}
          onChoose={choose}
        />
      ))}
    </div>
  );
}
