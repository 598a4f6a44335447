import { useLayoutEffect, useReducer, useRef } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { Editable, Slate } from 'slate-react';
import { expectBrowserMove, KeepBrowserMove } from './browserSelection';
import type { TextFeature } from './features/types';
import { handleTextKey } from './handleTextKey';
import { LinkDialog } from './panels/LinkDialog';
import { SelectionTools } from './panels/SelectionTools';
import { renderElement, renderLeaf } from './renderers';
import type { TextHost } from './TextHost';
import { useTextFocus } from './useTextFocus';
import './text.css';

interface Props<Host> {
  host: Host;
  features: Array<TextFeature<Host>>;
  label: string;
  placeholder?: string;
  /** False keeps the toolbar away, as when the selection reaches into other blocks. */
  hasTools?: boolean;
  /** In place of `settings.slate.toolbarButtons`. */
  toolbarButtons?: string[];
  slashMenu?: ReactNode;
  onKeyDown?: (event: KeyboardEvent) => void;
}

/** The editable text with what floats over it. Give it the host's key. */
export function TextSurface<Host extends TextHost>(props: Props<Host>): ReactElement {
  const { host, features, label, placeholder, hasTools = true, slashMenu, onKeyDown } = props;
  const around = useRef<HTMLDivElement>(null);
  const hasFocus = useTextFocus(host, around);
  const [, render] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    host.onPanelChange = render;
  }, [host]);

  return (
    <Slate editor={host.editor} onChange={host.sync}>
      <div ref={around}>
        <KeepBrowserMove host={host} />
        <Editable
          className="q-text"
          aria-label={label}
          placeholder={placeholder}
          renderElement={renderElement}
          renderLeaf={renderLeaf}
          onKeyDown={(event) => {
            handleTextKey(host, features, event);
            if (!event.defaultPrevented) onKeyDown?.(event);
            if (!event.defaultPrevented) expectBrowserMove(host);
          }}
        />
        {host.panel === 'slash' && slashMenu}
        {hasFocus && hasTools && (!host.panel || host.panel === 'toolbar') && (
          <SelectionTools host={host} features={features} toolbarButtons={props.toolbarButtons} />
        )}
      </div>
      {host.panel === 'link' && <LinkDialog host={host} />}
    </Slate>
  );
}
