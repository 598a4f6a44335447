import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { flattenToAppURL, toPublicURL } from '../../document/appUrls';
import type { WidgetProps } from '../../registry/types/schema';
import { BrowseButton } from '../browser/BrowseButton';
import type { BrowserOptions } from '../browser/browserOptions';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { completeUrl } from './completeUrl';
import { isText, storedText } from './textValue';

interface Props extends WidgetProps {
  children?: ReactNode;
  /** Takes what is chosen in the object browser, in place of `onChange`. */
  onSelectItem?: BrowserOptions['onSelectItem'];
}

export function UrlWidget(props: Props): ReactElement {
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
            onSelectItem:
              props.onSelectItem ?? ((path) => onChange(id, block ? path : toPublicURL(path))),
          }}
        />
        {props.children}
      </div>
    </FormFieldWrapper>
  );
}

/** Stores an address on this site as its path. */
export function InternalUrlWidget(props: WidgetProps): ReactElement {
  const store = (id: string, url: unknown): void =>
    props.onChange(id, url && typeof url === 'string' ? flattenToAppURL(url) || '/' : url);
  // While an address is being typed, its beginning must stay in the box.
  return (
    <UrlWidget
      {...props}
      onSelectItem={(path) => store(props.id, path)}
      onBlur={(id, url) => {
        if (typeof url === 'string' && flattenToAppURL(url) !== url) store(id, url);
        props.onBlur?.(id, url);
      }}
    />
  );
}
