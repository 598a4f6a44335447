import cx from 'classnames';
import imageIcon from 'lucide-static/icons/image-plus.svg';
import { useRef, useState } from 'react';
import type { DragEvent, ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { useEnvironment } from '../../../editor/environment';
import type { ItemSummary } from '../../../registry/types/content';
import { Icon } from '../../../site/Icon';
import { Progress } from '../../../widgets/parts/Progress';
import { AddressForm } from './AddressForm';
import { useImageUpload } from './useImageUpload';

const messages = defineMessages({
  hint: { id: 'imagePickerHint', defaultMessage: 'Drop an image here, or:' },
  upload: { id: 'Upload', defaultMessage: 'Upload' },
  browse: { id: 'Choose from the site', defaultMessage: 'Choose from the site' },
  uploading: { id: 'Uploading…', defaultMessage: 'Uploading…' },
  stop: { id: 'Stop', defaultMessage: 'Stop' },
});

export function ImagePicker({ onPick }: { onPick: (image: ItemSummary) => void }): ReactElement {
  const { intl, openObjectBrowser, uploadPath } = useEnvironment();
  const { upload, abort, progress, problem } = useImageUpload(onPick);
  const [isOver, setIsOver] = useState(false);
  const fileInput = useRef<HTMLInputElement>(null);

  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') void upload(event.dataTransfer.files[0]);
  }

  function browse(): void {
    openObjectBrowser({
      mode: 'image',
      currentPath: uploadPath,
      onSelectItem: (url, item) => onPick({ ...item, '@id': url }),
    });
  }

  if (progress !== undefined) {
    return (
      <div className="q-image-picker">
        <p>{intl.formatMessage(messages.uploading)}</p>
        <Progress label={intl.formatMessage(messages.uploading)} percent={100 * progress} />
        <Button type="button" onClick={abort}>
          {intl.formatMessage(messages.stop)}
        </Button>
      </div>
    );
  }

  return (
    <div
      className={cx('q-image-picker', isOver && 'q-image-picker-over')}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Icon name={imageIcon} size="2rem" />
      <p>{intl.formatMessage(messages.hint)}</p>
      <div className="q-image-row">
        <Button type="button" primary onClick={() => fileInput.current?.click()}>
          {intl.formatMessage(messages.upload)}
        </Button>
        <Button type="button" onClick={browse}>
          {intl.formatMessage(messages.browse)}
        </Button>
      </div>
      <input
        ref={fileInput}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => {
          void upload(target.files?.[0]);
          target.value = '';
        }}
      />
      <AddressForm onSubmit={(url) => onPick({ '@id': url })} />
      {problem && <p role="alert">{problem}</p>}
    </div>
  );
}
