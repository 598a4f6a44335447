type Comparison = 'gt' | 'gte' | 'lt' | 'lte';
type ListTest = 'oneOf' | 'containsAny' | 'containsAll';
type Negated<Name extends string> = Name | `not${Capitalize<Name>}`;

/** Operators with their operands. All of them must pass. */
export type FieldTest = Partial<
  Record<'is' | 'isNot' | Negated<'contains'>, unknown> &
    Record<'isSet' | 'isNotSet', boolean> &
    Record<Comparison, number> &
    Record<Negated<ListTest>, readonly unknown[]> &
    Record<Negated<'regex'>, string | { pattern: string; flags?: string }>
>;

/** Tests by field path. A bare value means `is`. */
export type Condition = Record<
  string,
  FieldTest | string | number | boolean | null | readonly unknown[]
>;

export interface Branch<Outcome> {
  when?: Condition;
  set?: Outcome;
  else?: Outcome;
}

/** `false` hides a field. An object adds it, or changes the keys that it has. */
export type FieldOutcome = false | Record<string, unknown>;

export type FieldRule = false | Branch<FieldOutcome> | ReadonlyArray<false | Branch<FieldOutcome>>;

/** Rules by field name, or by `outer.inner` for a field of a nested schema. */
export type FieldRules = Record<string, FieldRule>;

/** Gives the type of an item of an `object_list`. */
export type TypeRule = Branch<string> | ReadonlyArray<Branch<string>>;
