import { useEffect, useRef } from 'react';
import { useIntl } from 'react-intl';
import { applySchemaDefaults } from '../../document/defaults';
import { isSameValue } from '../../document/operations/isSameValue';
import type { BlockData } from '../../registry/types/content';
import type { FormData, Schema } from '../../registry/types/schema';
import type { FormProps } from './FieldList';

interface DefaultsProps extends FormProps {
  onChangeFormData?: (data: FormData) => void;
}

/** Names what has a default in each field, so that it changes when a field gains one. */
function defaultKeys(schema: Schema): Array<[name: string, key: string]> {
  return Object.entries(schema.properties ?? {}).map(([name, field]) => {
    const inner = field?.widget === 'object' && typeof field.schema === 'object' && field.schema;
    const keys = inner ? defaultKeys(inner).map(([, key]) => key) : [];
    return [name, `${name}:${field?.default !== undefined}(${keys.join()})`];
  });
}

/**
 * Writes the defaults that the data lacks when a form opens, and when a variation or a rule brings
 * new ones. Never twice, so that undo sticks. `derived` are further values that have to be stored.
 */
export function useWrittenDefaults(props: DefaultsProps, derived: FormData): void {
  const intl = useIntl();
  const progress = useRef<{ block?: string; done: Set<string>; derived?: FormData }>();

  useEffect(() => {
    const { schema, formData, block, onChangeField, onChangeFormData, onChangeBlock } = props;
    if (!progress.current || progress.current.block !== block) {
      progress.current = { block, done: new Set() };
    }
    const { done } = progress.current;
    const waiting = defaultKeys(schema).filter(([, key]) => !done.has(key));
    const filled: FormData =
      waiting.length > 0 ? applySchemaDefaults({ data: formData, schema, intl }) : {};
    const missing = waiting.filter(([name]) => !Object.is(filled[name], formData[name]));
    const changes = {
      ...Object.fromEntries(missing.map(([name]) => [name, filled[name]])),
      // An owner that did not take these is not asked again.
      ...(!isSameValue(derived, progress.current.derived) && derived),
    };
    progress.current.derived = derived;
    waiting.forEach(([, key]) => done.add(key));

    const [first, ...others] = Object.keys(changes);
    if (first === undefined) return;
    if (onChangeFormData) onChangeFormData({ ...formData, ...changes });
    else if (onChangeBlock && block) onChangeBlock(block, { ...formData, ...changes } as BlockData);
    else {
      // Callers spread the data of their last render, so a second change now would undo the first.
      missing.forEach(([name, key]) => others.includes(name) && done.delete(key));
      if (others.length > 0) progress.current.derived = undefined;
      onChangeField(first, changes[first]);
    }
  });
}
