import upload from 'lucide-static/icons/upload.svg';
import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { Icon } from '../../site/Icon';
import { UploadDialog } from './UploadDialog';
import type { UploadTarget } from './UploadDialog';

const messages = defineMessages({ upload: { id: 'Upload', defaultMessage: 'Upload' } });

interface UploadButtonProps extends UploadTarget {
  /** What the file dialog offers, as in `<input accept>`. */
  accept?: string;
  isDisabled?: boolean;
}

export function UploadButton(props: UploadButtonProps): ReactElement {
  const intl = useIntl();
  const input = useRef<HTMLInputElement>(null);
  // The folder is fixed with the file: a later change must not send it again.
  const [job, setJob] = useState<{ file: File; folder: string }>();
  return (
    <>
      <Button
        type="button"
        className="q-browse-button"
        disabled={props.isDisabled}
        onClick={() => input.current?.click()}
      >
        <Icon name={upload} />
        {intl.formatMessage(messages.upload)}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={props.imageOnly ? 'image/*' : props.accept}
        onChange={({ target }) => {
          if (target.files?.[0]) setJob({ file: target.files[0], folder: props.folder });
          target.value = '';
        }}
      />
      {job && <UploadDialog {...props} {...job} onClose={() => setJob(undefined)} />}
    </>
  );
}
