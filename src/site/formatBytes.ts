import type { IntlShape } from 'react-intl';

export function formatBytes(intl: IntlShape, bytes: number): string {
  const [amount, unit] =
    bytes < 1_000_000 ? [Math.ceil(bytes / 1000), 'kilobyte'] : [bytes / 1_000_000, 'megabyte'];
  return intl.formatNumber(amount, { style: 'unit', unit, maximumFractionDigits: 1 });
}
