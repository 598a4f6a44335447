import { createContext, useContext, useSyncExternalStore } from 'react';
import { useIntl } from 'react-intl';
import { applyFieldRules } from '../../document/fieldRules/applyFieldRules';
import type { RuledSchema } from '../../document/fieldRules/applyFieldRules';
import type { Scope } from '../../document/fieldRules/scope';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';
import { scopeAround } from './blockScope';
import type { FormProps } from './FieldList';
import type { FieldErrors } from './fieldsets';

export interface EditedPage {
  subscribe: (listener: () => void) => () => void;
  read: () => BlockHolder | undefined;
}

/** The editor provides this, so that rules can read a block's containers and its page. */
export const EditedPageContext = createContext<EditedPage>({
  subscribe: () => () => undefined,
  read: () => undefined,
});

/** The form, object or list item that a field is in. */
export const ScopeContext = createContext<Scope | undefined>(undefined);

/** An error from before a rule hid its field no longer applies. */
function openErrors({ errors, schema: unruled }: FormProps, schema: Schema): FieldErrors {
  const isOpen = (name: string): boolean =>
    ![unruled.fieldRules ?? []].flat().some((rules) => name in rules) ||
    schema.fieldsets.some(({ fields }) => fields.includes(name));
  return Object.fromEntries(Object.entries(errors ?? {}).filter(([name]) => isOpen(name)));
}

/** A form's schema after its field rules, and the scope to provide to its fields. */
export function useRuledForm(form: FormProps): RuledSchema & { scope: Scope; errors: FieldErrors } {
  const { schema, formData: data, block } = form;
  const intl = useIntl();
  const { subscribe, read } = useContext(EditedPageContext);
  const readPage = (): BlockHolder | undefined => (block ? read() : undefined);
  const page = useSyncExternalStore(subscribe, readPage, readPage);
  const parent = (): Scope | undefined => page && scopeAround(page, block ?? '', intl);
  const ruled = applyFieldRules({ data, schema, parent }, intl);
  return {
    ...ruled,
    errors: openErrors(form, ruled.schema),
    scope: { data, schema: ruled.schema, parent },
  };
}
