import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { searchContent } from '../../actions';
import { useAppDispatch } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { BrowseButton } from '../browser/BrowseButton';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { Chips } from '../parts/Chips';
import { TextWidget } from '../text/TextWidget';
import { CountWidget } from './CountWidget';
import { messages } from './messages';
import { joinDepth, splitDepth } from './rows';

const UID = /^[\da-f]{32}$/;

function useTitle(uid: string | undefined): string | undefined {
  const dispatch = useAppDispatch();
  const [found, setFound] = useState<{ uid: string; title?: string }>();
  useEffect(() => {
    if (!uid) return undefined;
    let isCurrent = true;
    void dispatch<{ items: ItemSummary[] }>(searchContent('', { UID: uid }, `query-${uid}`))
      .catch(() => undefined)
      .then((reply) => isCurrent && setFound({ uid, title: reply?.items[0]?.title }));
    return () => {
      isCurrent = false;
    };
  }, [dispatch, uid]);
  return found?.uid === uid ? found?.title || uid : '…';
}

/** A typed path, or a browsed item. That is stored by its UID, which stays when it moves. */
function Reference(props: WidgetProps<string>): ReactElement {
  const { id, value = '', isDisabled, onChange } = props;
  const uid = UID.test(value) ? value : undefined;
  const title = useTitle(uid);
  const onSelectItem = (path: string, item: ItemSummary): void =>
    onChange(id, path.length > 1 && typeof item.UID === 'string' ? item.UID : path || '/');
  return (
    <FormFieldWrapper {...props}>
      <div className="q-control-row">
        {!uid && (
          <input
            id={`field-${id}`}
            className="q-control"
            value={value}
            placeholder="/"
            disabled={isDisabled}
            onChange={({ target }) => onChange(id, target.value)}
          />
        )}
        <BrowseButton field={props} options={{ mode: 'link', onSelectItem }} />
      </div>
      <Chips
        labels={uid ? [title ?? uid] : []}
        isDisabled={isDisabled}
        onRemove={() => onChange(id, '')}
      />
    </FormFieldWrapper>
  );
}

interface PathValueProps extends WidgetProps {
  isRelative: boolean;
  hasDepth: boolean;
}

export function PathValue({ isRelative, hasDepth, ...field }: PathValueProps): ReactElement {
  const { id, onChange } = field;
  const intl = useIntl();
  const { path, depth } = splitDepth(field.value);
  // A path cannot hold a fraction, so one stays here while the field objects to it.
  const [fraction, setFraction] = useState<unknown>();
  const Target = isRelative ? TextWidget : Reference;
  return (
    <>
      <Target
        {...field}
        title={intl.formatMessage(hasDepth ? messages.path : messages.item)}
        description={isRelative ? intl.formatMessage(messages.relativeHelp) : undefined}
        value={path}
        onChange={(_, next) => onChange(id, joinDepth(String(next ?? ''), depth))}
      />
      {hasDepth && (
        <CountWidget
          {...field}
          id={`${id}-depth`}
          title={intl.formatMessage(messages.depth)}
          description={intl.formatMessage(messages.depthHelp)}
          value={depth === -1 ? undefined : (depth ?? fraction)}
          onChange={(_, next) => {
            setFraction(Number.isSafeInteger(next) ? undefined : next);
            onChange(id, joinDepth(path, next));
          }}
        />
      )}
    </>
  );
}
