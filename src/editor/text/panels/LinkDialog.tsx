import { useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useIntl } from 'react-intl';
import { Transforms } from 'slate';
import { flattenToAppURL } from '../../../document/appUrls';
import { slateLinkTarget } from '../../../document/slateLinks';
import { Flyout } from '../../../widgets/parts/Flyout';
import { linkAtSelection, removeLink, setLink } from '../commands/links';
import type { LinkSettings } from '../commands/links';
import { rangeBeforeCaret } from '../model/caretText';
import { caretAt } from '../model/offsets';
import { placeCaret } from '../placeCaret';
import type { TextHost } from '../TextHost';
import { LinkForm } from './LinkForm';
import { linkMessages as messages } from './linkMessages';

export function LinkDialog({ host }: { host: TextHost }): ReactElement {
  const { editor } = host;
  const [{ selection, link }] = useState(() => ({
    selection: host.selection ?? caretAt(0),
    link: linkAtSelection(editor)?.[0],
  }));
  const target = link && slateLinkTarget(link);

  function close(change?: () => void): void {
    // The text cannot take the focus while the dialog is open.
    flushSync(() => host.show(undefined));
    placeCaret(host, selection);
    if (change) host.step(change);
  }

  function apply(settings: LinkSettings, title: string): void {
    if (link || selection.anchor !== selection.focus) setLink(editor, settings);
    else {
      Transforms.insertText(editor, title);
      setLink(editor, settings, rangeBeforeCaret(editor, title.length));
    }
    Transforms.collapse(editor, { edge: 'end' });
  }

  return (
    <Flyout
      title={useIntl().formatMessage(link ? messages.edit : messages.add)}
      position="center"
      onClose={() => close()}
    >
      <LinkForm
        start={{
          address: target?.url ? flattenToAppURL(target.url) || '/' : '',
          newTab: target?.newTab,
        }}
        onApply={(settings, title) => close(() => apply(settings, title))}
        onRemove={link && (() => close(() => removeLink(editor)))}
      />
    </Flyout>
  );
}
