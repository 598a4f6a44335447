import cx from 'classnames';
import { createContext, useContext } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { blocksConfigInside } from '../../document/containers';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import { RenderBlocks } from './RenderBlocks';
import './region.css';

export interface ListProps {
  /** The container's id, or null for the page. */
  parent: string | null;
  /** The list in `blocks_layout`. By default, `items`. */
  region?: string;
  direction?: 'column' | 'row';
  className?: string;
}

/** The editor hands its list down, so that a view need not import it. */
export const RegionEditor = createContext<{ block: string; List: ComponentType<ListProps> } | null>(
  null,
);

/** A region is the one kind of field that holds no value in the block's data. */
type RegionName<Data> = string extends keyof Data
  ? string
  : { [Name in keyof Data]-?: [Data[Name]] extends [undefined] ? Name : never }[keyof Data] &
      string;

interface Props<Data> extends Pick<ListProps, 'direction' | 'className'> {
  /** The props of the container's view. */
  of: BlockViewProps<Data>;
  name: RegionName<Data>;
}

/** The blocks of a `blocks_layout` field. In the editor they are edited in this very place. */
export function Region<Data>({ of, name, direction, className }: Props<Data>): ReactElement {
  const editor = useContext(RegionEditor);
  if (editor?.block === of.id)
    return <editor.List parent={of.id} region={name} {...{ direction, className }} />;
  const [data, isRow] = [of.data as BlockData, direction === 'row'];
  return (
    <div className={cx('q-region', { 'q-region-row': isRow }, className)}>
      <RenderBlocks
        content={data}
        region={name}
        metadata={of.metadata ?? (of.properties as Content)}
        path={of.path}
        location={of.location}
        blocksConfig={blocksConfigInside(data, of.blocksConfig)}
        blockWrapperTag={isRow ? 'div' : undefined}
        isContainer
      />
    </div>
  );
}
