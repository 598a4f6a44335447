import { useCallback, useRef } from 'react';
import type { ComponentType, ReactElement } from 'react';
import type { ItemSummary } from '../../registry/types/content';
import type { BrowserOptions } from '../../widgets/browser/browserOptions';
import { useObjectBrowser } from '../../widgets/browser/useObjectBrowser';

interface Options extends Partial<BrowserOptions> {
  /** Without `onSelectItem`, the key of the block's data that takes the address. */
  dataName?: string;
}

interface BlockProps {
  block?: string;
  data?: object;
  onChangeBlock?: (block: string, data: object) => void;
}

interface BrowserProps {
  openObjectBrowser: (options?: Options) => void;
  closeObjectBrowser: () => void;
  isObjectBrowserOpen: boolean;
}

export function withObjectBrowser<Props extends object>(
  Inner: ComponentType<Props & BrowserProps>,
): ComponentType<Props> {
  return function WithObjectBrowser(props: Props): ReactElement {
    const { openObjectBrowser: open, closeObjectBrowser, objectBrowser } = useObjectBrowser();
    const latest = useRef<BlockProps>(props);
    latest.current = props;

    const openObjectBrowser = useCallback(
      ({ mode = 'image', dataName, onSelectItem, currentPath, selectableTypes }: Options = {}) => {
        function writeToBlock(url: string, item: ItemSummary): void {
          const { block, data, onChangeBlock } = latest.current;
          const usual = mode === 'image' ? { url, alt: item.title } : { href: url };
          if (block)
            onChangeBlock?.(block, { ...data, ...(dataName ? { [dataName]: url } : usual) });
        }
        open({ mode, currentPath, selectableTypes, onSelectItem: onSelectItem ?? writeToBlock });
      },
      [open],
    );

    return (
      <>
        <Inner
          {...props}
          {...{ openObjectBrowser, closeObjectBrowser }}
          isObjectBrowserOpen={Boolean(objectBrowser)}
        />
        {objectBrowser}
      </>
    );
  };
}
