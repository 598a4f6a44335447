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
  uploading: { id: 'uploadingFile', defaultMessage: 'Uploading “{name}”…' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
  stop: { id: 'Stop', defaultMessage: 'Stop' },
});

interface Props {
  block: string;
  onPick: (image: ItemSummary) => void;
}

export function ImagePicker({ block, onPick }: Props): ReactElement {
  const { intl, openObjectBrowser, uploadPath } = useEnvironment();
  const { upload, cancel, running, problem } = useImageUpload(block);
  const [isOver, setIsOver] = useState(false);
  const fileInput = useRef<HTMLInputElement>(null);

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') upload([...event.dataTransfer.files]);
  }

  function browse(): void {
    openObjectBrowser({
      mode: 'image',
      currentPath: uploadPath,
      onSelectItem: (url, item) => onPick({ ...item, '@id': url }),
    });
  }

  if (running && running.failure === undefined) {
    const label = intl.formatMessage(messages.uploading, { name: running.file.name });
    return (
      <div className="q-image-picker">
        <p>{label}</p>
        <Progress label={label} percent={100 * running.progress} />
        <Button type="button" onClick={cancel}>
          {intl.formatMessage(messages.stop)}
        </Button>
      </div>
    );
  }

  return (
    <div
      className={cx('q-image-picker', isOver && 'q-image-picker-over')}
      data-takes-files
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
        multiple
        hidden
        onChange={({ target }) => {
          upload([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <AddressForm onSubmit={(url) => onPick({ '@id': url })} />
      {problem && <p role="alert">{problem}</p>}
      {running && (
        <Button type="button" onClick={() => upload([running.file])}>
          {intl.formatMessage(messages.retry)}
        </Button>
      )}
    </div>
  );
}
