import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { toPublicURL } from '../../document/appUrls';
import type { WidgetProps } from '../../registry/types/schema';
import { BrowseButton } from '../browser/BrowseButton';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { completeUrl } from './completeUrl';
import { isText, storedText } from './textValue';

export function UrlWidget(props: WidgetProps & { children?: ReactNode }): ReactElement {
  const { id, value, block, onChange, onBlur } = props;
  const control = useFocus<HTMLInputElement>(props.focus);
  const wasEdited = useRef(false);
  if (!isText(value)) return <ReadOnlyWidget {...props} />;

  function finish(text: string): void {
    const url = wasEdited.current ? completeUrl(text) : text;
    wasEdited.current = false;
    if (url !== text) onChange(id, storedText(url, props));
    onBlur?.(id, storedText(url, props));
  }

  return (
    <FormFieldWrapper {...props}>
      <div className="q-control-row">
        <input
          ref={control}
          id={`field-${id}`}
          name={id}
          type="text"
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          className="q-control"
          value={value ?? ''}
          placeholder={props.placeholder}
          disabled={props.isDisabled}
          onChange={({ target }) => {
            wasEdited.current = true;
            onChange(id, storedText(target.value, props));
          }}
          onBlur={({ target }) => finish(target.value)}
        />
        <BrowseButton
          field={props}
          options={{
            mode: props.mode === 'image' ? 'image' : 'link',
            // A URL field of content accepts only whole addresses.
            onSelectItem: (path) => onChange(id, block ? path : toPublicURL(path)),
          }}
        />
        {props.children}
      </div>
    </FormFieldWrapper>
  );
}
