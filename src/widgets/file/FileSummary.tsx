import fileIcon from 'lucide-static/icons/file.svg';
import cross from 'lucide-static/icons/x.svg';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import type { ImageInfo } from '../../registry/types/content';
import { Icon } from '../../site/Icon';
import { sharedMessages } from '../messages';
import { formatBytes } from '../../site/formatBytes';
import type { EncodedFile } from './readFile';

/** A stored file, or one that was just chosen. */
export type FileValue = Partial<ImageInfo & EncodedFile>;

function previewOf(file: FileValue): string | undefined {
  const type = file['content-type'];
  if (!type?.startsWith('image/')) return undefined;
  if (file.data) return `data:${type};base64,${file.data}`;
  return flattenToAppURL(file.scales?.mini?.download ?? file.download);
}

interface FileSummaryProps {
  file: FileValue;
  onRemove?: () => void;
}

export function FileSummary({ file, onRemove }: FileSummaryProps): ReactElement {
  const intl = useIntl();
  const preview = useMemo(() => previewOf(file), [file]);
  const size = file.size ?? (file.data?.length ?? 0) * 0.75;
  return (
    <div className="q-file-summary">
      {preview ? <img src={preview} alt="" /> : <Icon name={fileIcon} size="2rem" />}
      <p>
        {file.filename}
        <small>{formatBytes(intl, size)}</small>
      </p>
      {onRemove && (
        <button
          type="button"
          className="q-plain-button"
          aria-label={intl.formatMessage(sharedMessages.removeItem, { name: file.filename })}
          onClick={onRemove}
        >
          <Icon name={cross} />
        </button>
      )}
    </div>
  );
}
