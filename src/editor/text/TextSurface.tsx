import { useLayoutEffect, useReducer, useState } from 'react';
import type { FocusEvent, KeyboardEvent, ReactElement, ReactNode } from 'react';
import { Editable, Slate } from 'slate-react';
import type { TextFeature } from './features/types';
import { handleTextKey } from './handleTextKey';
import { LinkDialog } from './panels/LinkDialog';
import { SelectionTools } from './panels/SelectionTools';
import { renderElement, renderLeaf } from './renderers';
import type { TextHost } from './TextHost';
import './text.css';

interface Props<Host> {
  host: Host;
  features: Array<TextFeature<Host>>;
  label: string;
  placeholder?: string;
  /** False keeps the toolbar away, as when the selection reaches into other blocks. */
  hasTools?: boolean;
  slashMenu?: ReactNode;
  onKeyDown?: (event: KeyboardEvent) => void;
}

/** The editable text with what floats over it. Give it the host's key. */
export function TextSurface<Host extends TextHost>(props: Props<Host>): ReactElement {
  const { host, features, label, placeholder, hasTools = true, slashMenu, onKeyDown } = props;
  const [hasFocus, setHasFocus] = useState(false);
  const [, render] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    host.onPanelChange = render;
  }, [host]);

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (currentTarget.contains(relatedTarget)) return;
    setHasFocus(false);
    if (host.panel !== 'link') host.show(undefined);
  }

  return (
    <Slate editor={host.editor} onChange={host.sync}>
      <div onFocus={() => setHasFocus(true)} onBlur={onBlur}>
        <Editable
          className="q-text"
          aria-label={label}
          placeholder={placeholder}
          renderElement={renderElement}
          renderLeaf={renderLeaf}
          onKeyDown={(event) => {
            handleTextKey(host, features, event);
            if (!event.defaultPrevented) onKeyDown?.(event);
          }}
        />
        {host.panel === 'slash' && slashMenu}
        {hasFocus && hasTools && (!host.panel || host.panel === 'toolbar') && (
          <SelectionTools host={host} features={features} />
        )}
      </div>
      {host.panel === 'link' && <LinkDialog host={host} />}
    </Slate>
  );
}
