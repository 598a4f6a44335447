import { useMemo, useRef } from 'react';
import type { ReactElement } from 'react';
import { changeField } from '../../document/operations/changeField';
import type { FormData, Schema } from '../../registry/types/schema';
import { BlockBoundary } from '../../site/blocks/BlockBoundary';
import { BlockNotice } from '../../site/blocks/BlockNotice';
import { SchemaForm } from '../../widgets/form/SchemaForm';
import { useDraft, useDraftState } from '../draft/context';
import { fieldsOnCanvas, withoutFields } from './pageSchema';

/** The form for the page's own fields, less those that the canvas edits. */
export function PageFields({ schema }: { schema: Schema }): ReactElement {
  const draft = useDraft();
  const onCanvas = useDraftState(({ settledPage }) => fieldsOnCanvas(settledPage).join());
  const shown = useMemo(() => withoutFields(schema, onCanvas.split(',')), [schema, onCanvas]);
  const last = useRef<FormData>();
  // Typing on the canvas changes none of these fields, and must not render the form.
  const formData = useDraftState(({ page }) => {
    const kept = last.current;
    const isCurrent =
      kept &&
      shown.fieldsets.every(({ fields }) => fields.every((name) => kept[name] === page[name]));
    return isCurrent ? kept : (last.current = page);
  });
  const errors = useDraftState((state) => state.errors);
  const ownErrors = useMemo(
    () => Object.fromEntries(Object.entries(errors).filter(([name]) => shown.properties[name])),
    [errors, shown],
  );

  function onChangeField(name: string, value: unknown): void {
    const options = { run: `field:${name}`, maybeAutomatic: true };
    draft.change((page) => changeField(page, name, value), options);
  }

  return (
    <BlockBoundary fallback={<BlockNotice kind="failed" />} resetKey={formData} offersRetry>
      <SchemaForm
        schema={shown}
        formData={formData}
        errors={ownErrors}
        onChangeField={onChangeField}
      />
    </BlockBoundary>
  );
}
