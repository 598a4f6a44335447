import plus from 'lucide-static/icons/plus.svg';
import type { ReactElement } from 'react';
import { FormattedMessage } from 'react-intl';
import { useAppSelector } from '../../reducers/hooks';
import { Icon } from '../../site/Icon';
import { UniversalLink } from '../../site/links/UniversalLink';
import { ToolbarMenu } from './ToolbarMenu';

export function AddMenu({ path }: { path: string }): ReactElement | null {
  const addable = useAppSelector((state) => state.types.types).filter((type) => type.addable);
  if (addable.length === 0) return null;
  const label = (
    <>
      <Icon name={plus} />
      <span className="q-toolbar-label">
        <FormattedMessage id="Add" defaultMessage="Add" />
      </span>
    </>
  );
  return (
    <ToolbarMenu label={label}>
      {(close) =>
        addable.map(({ id, title }) => (
          <li key={id}>
            <UniversalLink href={`${path}/add?type=${encodeURIComponent(id)}`} onClick={close}>
              {title}
            </UniversalLink>
          </li>
        ))
      }
    </ToolbarMenu>
  );
}
