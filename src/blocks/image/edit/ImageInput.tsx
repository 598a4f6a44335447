import cx from 'classnames';
import imageIcon from 'lucide-static/icons/image-plus.svg';
import { useRef, useState } from 'react';
import type { DragEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { flattenToAppURL, isInternalURL } from '../../../document/appUrls';
import { isRecord } from '../../../document/guards';
import { useAppDispatch } from '../../../reducers/hooks';
import type { ItemSummary } from '../../../registry/types/content';
import { Icon } from '../../../site/Icon';
import { findItem } from '../../../widgets/browser/findItem';
import { UploadButton } from '../../../widgets/browser/UploadButton';
import { UploadDialog } from '../../../widgets/browser/UploadDialog';
import { useObjectBrowser } from '../../../widgets/browser/useObjectBrowser';
import { previewOf, useUploadFolder } from '../../../widgets/image/ImageWidget';
import type { ImageWidgetProps } from '../../../widgets/image/ImageWidget';
import { AddressForm } from './AddressForm';
import './edit.css';

const messages = defineMessages({
  hint: { id: 'imagePickerHint', defaultMessage: 'Drop an image here, or:' },
  browse: { id: 'Choose from the site', defaultMessage: 'Choose from the site' },
  remove: { id: 'Remove image', defaultMessage: 'Remove image' },
});

interface Props extends ImageWidgetProps {
  hideLinkPicker?: boolean;
  hideObjectBrowserPicker?: boolean;
  restrictFileUpload?: boolean;
  objectBrowserPickerType?: 'image' | 'link';
}

/** The image block's picker for any block: it tells `onChange`, and leaves the draft alone. */
export function ImageInput(props: Props): ReactElement {
  const { id, restrictFileUpload, objectBrowserPickerType: mode = 'image' } = props;
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const folder = useUploadFolder();
  const { openObjectBrowser, objectBrowser } = useObjectBrowser();
  const [dropped, setDropped] = useState<File>();
  const [isOver, setIsOver] = useState(false);
  // An answer comes long after the render that asked, and `onChange` spreads the block's data.
  const latest = useRef(props);
  latest.current = props;
  const pick = (image: ItemSummary): void => latest.current.onChange(id, image['@id'], image);

  async function pickAddress(url: string): Promise<void> {
    const path = flattenToAppURL(url);
    const found = isInternalURL(url) ? await findItem(dispatch, path) : undefined;
    pick({ ...found, '@id': path });
  }

  function onDrag(event: DragEvent): void {
    if (restrictFileUpload || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') setDropped(event.dataTransfer.files[0]);
  }

  const [stored] = [props.value].flat();
  const url = isRecord(stored) ? stored['@id'] : stored;
  if (url && typeof url === 'string') {
    return (
      <div className="q-image-picker">
        <img src={previewOf(url)} alt="" />
        <Button type="button" onClick={() => props.onChange(id, null)}>
          {intl.formatMessage(messages.remove)}
        </Button>
      </div>
    );
  }

  const upload = { folder, imageOnly: true, onUploaded: pick };
  const browse = (): void =>
    openObjectBrowser({
      mode,
      currentPath: folder,
      onSelectItem: (path, item) => pick({ ...item, '@id': path }),
    });
  return (
    <div
      className={cx('q-image-picker', isOver && 'q-image-picker-over')}
      data-takes-files
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Icon name={imageIcon} size="2rem" />
      {!restrictFileUpload && <p>{intl.formatMessage(messages.hint)}</p>}
      <div className="q-image-row">
        {!restrictFileUpload && <UploadButton {...upload} />}
        {!props.hideObjectBrowserPicker && (
          <Button type="button" onClick={browse}>
            {intl.formatMessage(messages.browse)}
          </Button>
        )}
      </div>
      {!props.hideLinkPicker && <AddressForm onSubmit={(address) => void pickAddress(address)} />}
      {dropped && <UploadDialog {...upload} file={dropped} onClose={() => setDropped(undefined)} />}
      {objectBrowser}
    </div>
  );
}
