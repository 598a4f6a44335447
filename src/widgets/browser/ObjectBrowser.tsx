import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { Button } from 'semantic-ui-react';
import { flattenToAppURL, getBaseUrl, isInternalURL } from '../../document/appUrls';
import { parentPath } from '../../document/urls';
import type { ItemSummary } from '../../registry/types/content';
import { Flyout } from '../parts/Flyout';
import { useSettled } from '../useSettled';
import { BrowserList } from './BrowserList';
import { isSelectable } from './browserOptions';
import type { BrowserOptions } from './browserOptions';
import { BrowserRow } from './BrowserRow';
import { BrowserTrail } from './BrowserTrail';
import { UploadButton } from './UploadButton';
import '../form/field.css';
import './browser.css';

const messages = defineMessages({
  link: { id: 'Choose an item', defaultMessage: 'Choose an item' },
  image: { id: 'Choose an image', defaultMessage: 'Choose an image' },
  multiple: { id: 'Choose items', defaultMessage: 'Choose items' },
  search: { id: 'Search the site', defaultMessage: 'Search the site' },
  done: { id: 'Done', defaultMessage: 'Done' },
});

interface ObjectBrowserProps extends BrowserOptions {
  /** Paths to mark as chosen. */
  chosen?: string[];
  onClose: () => void;
}

export function ObjectBrowser(props: ObjectBrowserProps): ReactElement {
  const { mode = 'link', currentPath = '', chosen = [], onSelectItem, onClose } = props;
  const intl = useIntl();
  const { pathname } = useLocation();
  const start = getBaseUrl(isInternalURL(currentPath) ? flattenToAppURL(currentPath) : pathname);
  const [opened, setOpened] = useState<string>();
  const [titles, setTitles] = useState<Record<string, string | undefined>>({});
  const [typed, setTyped] = useState('');
  const settled = useSettled(typed.trim());
  const [uploads, setUploads] = useState(0);
  const search = useRef<HTMLInputElement>(null);
  const path = opened ?? start;
  const text = typed && settled;

  function open(folder: string): void {
    setOpened(folder.replace(/\/$/, ''));
    setTyped('');
    // The pressed button goes with the old list.
    search.current?.focus();
  }

  function select(item: ItemSummary): void {
    onSelectItem(item['@id'], item);
    if (mode !== 'multiple') onClose();
  }

  const renderItem = (item: ItemSummary): ReactElement => (
    <BrowserRow
      key={item['@id']}
      item={item}
      isChosen={chosen.includes(item['@id'])}
      onSelect={isSelectable(item['@type'] ?? '', props) ? () => select(item) : undefined}
      onOpen={() => {
        setTitles({ ...titles, [item['@id']]: item.title });
        open(item['@id']);
      }}
    />
  );
  const done = mode === 'multiple' && (
    <Button type="button" primary onClick={onClose}>
      {intl.formatMessage(messages.done)}
    </Button>
  );
  const upload = !text && (isSelectable('Image', props) || isSelectable('File', props)) && (
    <UploadButton
      folder={path}
      imageOnly={!isSelectable('File', props)}
      onUploaded={(item) => {
        setUploads(uploads + 1);
        select(item);
      }}
    />
  );
  // Most pages hold nothing, and their neighbours are a better start than an empty list.
  const stepUp = opened === undefined && !text ? () => setOpened(parentPath(path)) : undefined;

  return (
    <Flyout
      title={intl.formatMessage(messages[mode] ?? messages.link)}
      actions={
        (upload || done) && (
          <>
            {upload}
            {done}
          </>
        )
      }
      onClose={onClose}
    >
      <input
        ref={search}
        type="search"
        className="q-control"
        data-autofocus
        aria-label={intl.formatMessage(messages.search)}
        placeholder={intl.formatMessage(messages.search)}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {!text && <BrowserTrail path={path} titles={titles} onOpen={open} />}
      <BrowserList
        key={`${path}?${text}#${uploads}`}
        path={path}
        text={text}
        renderItem={renderItem}
        onEmpty={stepUp}
      />
    </Flyout>
  );
}
