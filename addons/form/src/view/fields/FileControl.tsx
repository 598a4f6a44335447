import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { isFile } from '../../model/answers';
import type { FieldViewProps } from '../../model/registeredTypes';
import { dropEntry, keptEntry } from '../entries';
import { messages } from '../messages';

interface Props extends FieldViewProps {
  isLive: boolean;
  onFile?: (file: File) => void;
}

export function FileControl({ field, value, control, isLive, ...on }: Props): ReactElement {
  const intl = useIntl();
  const input = useRef<HTMLInputElement>(null);
  const file = isFile(value) ? value : undefined;
  const isRefused = control['aria-invalid'] && !file;
  // The browser must not go on naming a file that will not be sent.
  useEffect(() => {
    if (input.current && isRefused) input.current.value = '';
  }, [isRefused]);

  function remove(): void {
    on.onChange(undefined);
    if (input.current) input.current.value = '';
    input.current?.focus();
  }

  return (
    <>
      <input
        {...control}
        ref={input}
        type="file"
        className={file && 'q-fill-has-file'}
        required={control.required && !file}
        onChange={({ target }) => (target.files?.[0] ? on.onFile?.(target.files[0]) : remove())}
      />
      {file && (
        <div className="q-fill-file">
          <bdi>{file.filename}</bdi>
          {isLive ? (
            <button
              type="button"
              className="q-fill-link"
              aria-label={intl.formatMessage(messages.removeFile, { name: file.filename })}
              onClick={remove}
            >
              {intl.formatMessage(messages.remove)}
            </button>
          ) : (
            <label className="q-fill-choice">
              <input type="hidden" name={keptEntry(field.id)} value={JSON.stringify(file)} />
              <input type="checkbox" name={dropEntry(field.id)} />
              {intl.formatMessage(messages.remove)}
            </label>
          )}
        </div>
      )}
    </>
  );
}
