// Dresses react-select in Quoin's tokens. Add-ons bring the library, so nothing here imports it.
import check from 'lucide-static/icons/check.svg';
import down from 'lucide-static/icons/chevron-down.svg';
import up from 'lucide-static/icons/chevron-up.svg';
import cross from 'lucide-static/icons/x.svg';
import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import { Icon } from '../../site/Icon';

interface PartProps {
  innerProps?: HTMLAttributes<HTMLDivElement>;
  innerRef?: Ref<HTMLDivElement>;
  selectProps?: { menuIsOpen?: boolean };
  label?: ReactNode;
  maxHeight?: number;
  isFocused?: boolean;
  isSelected?: boolean;
  isDisabled?: boolean;
  children?: ReactNode;
}

const ROW: CSSProperties = {
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: 'var(--q-space-2)',
  padding: 'var(--q-space-2)',
  cursor: 'pointer',
};

export function DropdownIndicator({ innerProps, selectProps }: PartProps): ReactElement {
  return (
    <div {...innerProps} className="react-select__dropdown-indicator" style={ROW}>
      <Icon name={selectProps?.menuIsOpen ? up : down} />
    </div>
  );
}

export function ClearIndicator({ innerProps }: PartProps): ReactElement {
  return (
    <div {...innerProps} className="react-select__clear-indicator" style={ROW}>
      <Icon name={cross} />
    </div>
  );
}

export function Option(props: PartProps): ReactElement {
  const background = props.isFocused ? 'var(--q-accent-wash)' : undefined;
  const style = { ...ROW, background, opacity: props.isDisabled ? 0.5 : 1 };
  return (
    <div ref={props.innerRef} {...props.innerProps} className="react-select__option" style={style}>
      {props.children ?? props.label}
      {props.isSelected && <Icon name={check} color="var(--q-accent)" />}
    </div>
  );
}

export function MenuList({ innerRef, innerProps, maxHeight, children }: PartProps): ReactElement {
  return (
    <div
      ref={innerRef}
      {...innerProps}
      style={{ position: 'relative', maxHeight, overflowY: 'auto' }}
    >
      {children}
    </div>
  );
}

export function Group({ label, children }: PartProps): ReactElement {
  return (
    <div role="group">
      <div style={{ ...ROW, cursor: 'default', fontWeight: 600 }}>{label}</div>
      {children}
    </div>
  );
}

export const selectTheme = (theme: { colors: object }): object => ({
  ...theme,
  colors: {
    ...theme.colors,
    primary: 'var(--q-accent)',
    primary25: 'var(--q-accent-wash)',
    primary50: 'var(--q-accent-wash)',
    neutral0: 'var(--q-paper)',
    neutral20: 'var(--q-line-strong)',
    neutral50: 'var(--q-ink-soft)',
    neutral80: 'var(--q-ink)',
  },
});

// Add-ons call these from styles of their own, so each of Volto's keys is here.
export const customSelectStyles: Record<string, (styles: object, state: PartProps) => object> = {
  control: (styles) => ({ ...styles, borderRadius: 'var(--q-radius)' }),
  menu: (styles) => ({ ...styles, zIndex: 10 }),
  indicatorSeparator: () => ({ display: 'none' }),
  valueContainer: (styles) => styles,
  dropdownIndicator: (styles) => styles,
  option: (styles, { isFocused }) => ({
    ...styles,
    ...ROW,
    color: 'var(--q-ink)',
    backgroundColor: isFocused ? 'var(--q-accent-wash)' : 'transparent',
  }),
};
