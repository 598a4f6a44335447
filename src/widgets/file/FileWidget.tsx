import upload from 'lucide-static/icons/upload.svg';
import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { WidgetProps } from '../../registry/types/schema';
import { Icon } from '../../site/Icon';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { fileRefusal } from './fileRefusal';
import { FileSummary } from './FileSummary';
import { readFile } from './readFile';
import '../parts/parts.css';
import './file.css';

const messages = defineMessages({
  choose: { id: 'file.choose', defaultMessage: 'Choose a file, or drop one here' },
  replace: { id: 'file.replace', defaultMessage: 'Choose another file, or drop one here' },
  unreadable: { id: 'file.unreadable', defaultMessage: '{name} could not be read.' },
});

interface FileWidgetProps extends WidgetProps {
  accept?: string | string[];
  /** The largest file, in bytes. */
  size?: number;
}

export function FileWidget(props: FileWidgetProps): ReactElement {
  const { id, value, isDisabled, onChange } = props;
  const intl = useIntl();
  const control = useFocus<HTMLInputElement>(props.focus);
  const [refusal, setRefusal] = useState<string>();
  // Other fields may change while a file is read, and an older `onChange` would undo that.
  const latest = useRef({ onChange, file: undefined as File | undefined });
  latest.current.onChange = onChange;
  if (value && !isRecord(value)) return <ReadOnlyWidget {...props} />;
  const isImage = props.factory === 'Image';

  function take(file: File): void {
    const reason = fileRefusal(intl, file, { imageOnly: isImage, size: props.size });
    setRefusal(reason);
    if (reason) return;
    latest.current.file = file;
    readFile(file).then(
      (encoded) => latest.current.file === file && latest.current.onChange(id, encoded),
      () => setRefusal(intl.formatMessage(messages.unreadable, { name: file.name })),
    );
  }

  function remove(): void {
    control.current?.focus();
    onChange(id, null);
  }

  return (
    <FormFieldWrapper {...props} error={refusal ? [refusal] : props.error}>
      {isRecord(value) && <FileSummary file={value} onRemove={isDisabled ? undefined : remove} />}
      <div className="q-file-drop">
        <Icon name={upload} />
        {intl.formatMessage(value ? messages.replace : messages.choose)}
        <input
          ref={control}
          id={`field-${id}`}
          name={id}
          type="file"
          accept={props.accept?.toString() ?? (isImage ? 'image/*' : undefined)}
          disabled={isDisabled}
          onChange={({ target }) => {
            if (target.files?.[0]) take(target.files[0]);
            target.value = '';
          }}
        />
      </div>
    </FormFieldWrapper>
  );
}
