import cx from 'classnames';
import plusIcon from 'lucide-static/icons/plus.svg';
import { forwardRef, useContext, useEffect, useImperativeHandle, useRef, useState } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { EMPTY } from '../../document/regions';
import { ChoiceList } from '../../editor/chooser/ChoiceList';
import { choiceGroups } from '../../editor/chooser/choices';
import type { ChoiceGroup } from '../../editor/chooser/choices';
import { containerAt } from '../../editor/draft/containers';
import { DraftContext } from '../../editor/draft/context';
import { IconButton } from '../../editor/frame/IconButton';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { Flyout } from '../../widgets/parts/Flyout';
import './editing.css';

const messages = defineMessages({ add: { id: 'Add block', defaultMessage: 'Add block' } });

interface Props {
  currentBlock?: string;
  allowedBlocks?: string[];
  blocksConfig?: BlocksConfig;
  properties?: BlockHolder;
  showRestricted?: boolean;
  onInsertBlock?: (id: string, data: BlockData) => void;
  onMutateBlock?: (id: string, data: BlockData) => void;
}

function Choices({ onChosen, ...props }: Props & { onChosen?: () => void }): ReactElement {
  const { currentBlock = '', showRestricted } = props;
  const [draft, intl] = [useContext(DraftContext), useIntl()];
  const page = draft?.state.page ?? {};

  function find(search: string): ChoiceGroup[] {
    const around = containerAt(page, { after: currentBlock });
    const blocksConfig = props.blocksConfig ?? around.blocksConfig;
    const allowed = props.allowedBlocks?.length ? props.allowedBlocks : around.allowedBlocks;
    return choiceGroups({
      ...draft?.ruleContext,
      blocks: { ...config.blocks, blocksConfig },
      allowedBlocks: allowed ?? (showRestricted ? Object.keys(blocksConfig) : undefined),
      properties: props.properties ?? page,
      metadata: page,
      search,
      intl,
    });
  }

  function choose(type: string): void {
    onChosen?.();
    (props.onInsertBlock ?? props.onMutateBlock)?.(currentBlock, { '@type': type });
  }

  return <ChoiceList find={find} onChoose={choose} />;
}

/** The types on offer, as a panel. Whoever shows it also closes it. */
export const BlockChooser = forwardRef<HTMLElement | null, Props>(
  function BlockChooser(props, ref) {
    const panel = useRef<HTMLDivElement>(null);
    useImperativeHandle<HTMLElement | null, HTMLElement | null>(ref, () => panel.current);
    useEffect(() => panel.current?.querySelector('input')?.focus(), []);
    return (
      <div ref={panel} className="blocks-chooser">
        <Choices {...props} />
      </div>
    );
  },
);

interface ButtonProps extends Props {
  block?: string;
  data?: BlockData;
  className?: string;
  buttonComponent?: ComponentType<{ onShowBlockChooser: () => void }>;
}

/** A button that opens the types on offer in a dialog. */
export function BlockChooserButton(props: ButtonProps): ReactElement | null {
  const { block, data, className, buttonComponent: Button } = props;
  const intl = useIntl();
  const [isOpen, setIsOpen] = useState(false);
  const [open, close] = [(): void => setIsOpen(true), (): void => setIsOpen(false)];
  if (data?.disableNewBlocks) return null;
  const fills = data?.['@type'] === EMPTY && props.onMutateBlock;
  return (
    <>
      {Button ? (
        <Button {...props} onShowBlockChooser={open} />
      ) : (
        <IconButton
          className={cx('q-tool block-add-button', className)}
          label={messages.add}
          icon={plusIcon}
          aria-haspopup="dialog"
          onClick={open}
        />
      )}
      {isOpen && (
        <Flyout title={intl.formatMessage(messages.add)} position="center" onClose={close}>
          <Choices
            {...props}
            currentBlock={block}
            onInsertBlock={fills ? undefined : props.onInsertBlock}
            onChosen={close}
          />
        </Flyout>
      )}
    </>
  );
}
