import { useEffect, useRef } from 'react';
import { useIntl } from 'react-intl';
import { applySchemaDefaults } from '../../document/defaults';
import type { BlockData } from '../../registry/types/content';
import type { FormData } from '../../registry/types/schema';
import type { FormProps } from './FieldList';

interface DefaultsProps extends FormProps {
  onChangeFormData?: (data: FormData) => void;
}

/** Writes the defaults that the data lacks when a form opens. Never twice, so that undo sticks. */
export function useWrittenDefaults(props: DefaultsProps): void {
  const intl = useIntl();
  const progress = useRef<{ block?: string; waiting: string[] }>();

  useEffect(() => {
    const { schema, formData, block, onChangeField, onChangeFormData, onChangeBlock } = props;
    if (!progress.current || progress.current.block !== block) {
      progress.current = { block, waiting: Object.keys(schema.properties) };
    }
    if (progress.current.waiting.length === 0) return;

    const filled: FormData = applySchemaDefaults({ data: formData, schema, intl });
    const [first, ...others] = progress.current.waiting.filter(
      (name) => !Object.is(filled[name], formData[name]),
    );
    progress.current.waiting = [];
    if (first === undefined) return;
    if (onChangeFormData) onChangeFormData(filled);
    else if (onChangeBlock && block) onChangeBlock(block, filled as BlockData);
    else {
      // Callers spread the data of their last render, so a second change now would undo the first.
      progress.current.waiting = others;
      onChangeField(first, filled[first]);
    }
  });
}
