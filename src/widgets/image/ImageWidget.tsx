import { useState } from 'react';
import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { flattenToAppURL, getBaseUrl, isInternalURL, toPublicURL } from '../../document/appUrls';
import { parentPath } from '../../document/urls';
import { useAppSelector } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { UploadButton } from '../browser/UploadButton';
import { UrlWidget } from '../text/UrlWidget';
import { useSettled } from '../useSettled';
import './image.css';

/** The page in the address bar, or its parent if it can hold nothing. */
export function useUploadFolder(): string {
  const path = getBaseUrl(useLocation().pathname);
  const isLeaf = useAppSelector(
    ({ content: { data } }) =>
      data?.is_folderish === false && flattenToAppURL(data['@id']) === path,
  );
  return isLeaf ? parentPath(path) : path;
}

export function previewOf(url: string): string | undefined {
  if (!isInternalURL(url)) return /^https?:\/\/[^/]+\/./.test(url) ? url : undefined;
  const path = flattenToAppURL(url);
  if (!path.startsWith('/')) return undefined;
  return path.includes('/@@') ? path : `${path}/@@images/image/preview`;
}

export interface ImageWidgetProps extends WidgetProps {
  /** A block that keeps an image's scales takes them from `item`, so it comes with every change. */
  onChange: (id: string, url: unknown, item?: ItemSummary) => void;
}

export function ImageWidget(props: ImageWidgetProps): ReactElement {
  const { id, value, block, onChange } = props;
  const folder = useUploadFolder();
  const preview = previewOf(useSettled(typeof value === 'string' ? value : ''));
  const [broken, setBroken] = useState<string>();
  const choose = (path: string, image: ItemSummary): void =>
    onChange(id, block ? path : toPublicURL(path), image);
  return (
    <UrlWidget
      {...props}
      mode="image"
      className="q-image-field"
      onSelectItem={choose}
      onChange={(_, url) => onChange(id, url, { '@id': String(url ?? '') })}
    >
      <UploadButton
        folder={folder}
        imageOnly
        isDisabled={props.isDisabled}
        onUploaded={(image) => choose(image['@id'], image)}
      />
      {preview && preview !== broken && (
        <img src={preview} alt="" onError={() => setBroken(preview)} />
      )}
    </UrlWidget>
  );
}
