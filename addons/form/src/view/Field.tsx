import type { ReactElement } from 'react';
import { fieldType } from '../model/fieldTypes';
import type { FieldViewProps } from '../model/registeredTypes';
import { own, textOf } from '../model/stored';
import { controlId, fieldEntry } from './entries';
import { controls, TextControl } from './fields/controls';
import { FileControl } from './fields/FileControl';
import { Frame } from './fields/Frame';
import { LazyMarkup } from './LazyMarkup';
import './form.css';

interface Props extends Omit<FieldViewProps, 'control'> {
  /** Begins the ids of its elements. */
  prefix: string;
  error?: string;
  /** Follows the field's own description. */
  note?: string;
  /** False until scripts have taken the page over, which they may never do. */
  isLive?: boolean;
  onFile?: (file: File) => void;
}

export function Field(props: Props): ReactElement {
  const { prefix, error, note, isLive = true, onFile, ...given } = props;
  const { field, value } = given;
  const { holds, view } = fieldType(field.type);
  const name = fieldEntry(field.id);
  if (field.type === 'hidden') return <input type="hidden" name={name} value={textOf(value)} />;
  if (holds === 'nothing' && !view) return <LazyMarkup html={textOf(field.preset)} />;

  const Control = view ?? own(controls, field.type) ?? TextControl;
  const isGroup = holds === 'list' || field.type === 'radio';
  return (
    <Frame
      id={controlId(prefix, field.id)}
      name={name}
      label={field.label || field.id}
      help={[field.description, note].filter(Boolean).join(' ')}
      error={error}
      required={field.required}
      layout={isGroup ? 'group' : holds === 'flag' ? 'box' : undefined}
    >
      {(control) =>
        holds === 'file' && !view ? (
          <FileControl {...given} control={control} isLive={isLive} onFile={onFile} />
        ) : (
          <Control {...given} control={control} />
        )
      }
    </Frame>
  );
}
