import type { MouseEvent, ReactElement } from 'react';
import type { TocEntry } from './entries';

interface Props {
  entries: TocEntry[];
  as: 'ul' | 'ol';
  isEditMode?: boolean;
}

// Some add-ons mark their heading with the block's id instead of its words.
function followBlockId(event: MouseEvent<HTMLAnchorElement>, { id, anchor }: TocEntry): void {
  if (!document.getElementById(anchor) && document.getElementById(id)) {
    event.currentTarget.hash = id;
  }
}

export function EntryList({ entries, as: List, isEditMode }: Props): ReactElement {
  return (
    <List>
      {entries.map((entry, index) => (
        <li key={index}>
          <a
            href={`#${encodeURIComponent(entry.anchor)}`}
            tabIndex={isEditMode ? -1 : undefined}
            onClick={(event) => followBlockId(event, entry)}
          >
            {entry.title}
          </a>
          {entry.items.length > 0 && (
            <EntryList entries={entry.items} as={List} isEditMode={isEditMode} />
          )}
        </li>
      ))}
    </List>
  );
}
