import { UniversalLink } from 'quoin-cms';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { dateText, fillTemplate, linkTarget, numberText } from './format';
import { Progress } from './Progress';
import type { BuiltIn, CellProps } from './types';

export default function BuiltInCell(props: CellProps & { kind: BuiltIn }): ReactElement {
  const { kind, value, column } = props;
  const intl = useIntl();
  if (kind === 'progress') return <Progress {...props} />;
  if (kind === 'textTemplate') return <>{fillTemplate(column.textTemplate, value)}</>;
  if (kind === 'link') {
    const href = value.trim() && linkTarget(props);
    return href ? <UniversalLink href={href}>{value}</UniversalLink> : <>{value}</>;
  }
  // The server's and the browser's locale data differ in small ways.
  return (
    <span suppressHydrationWarning>{(kind === 'date' ? dateText : numberText)(props, intl)}</span>
  );
}
