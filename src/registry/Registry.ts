import { emptyConfig } from './emptyConfig';
import { addCandidate, chooseComponents, moveName } from './slots';
import type { Slot, SlotCandidate, SlotMove } from './slots';
import type { ConfigData, SlotArgs } from './types/config';
import type { AnyComponent, WidgetTable } from './types/schema';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each type of utility has its own signature
export type UtilityMethod = (...args: any[]) => any;

interface ComponentName {
  name: string;
  dependencies?: string | string[];
}

interface UtilityName {
  name: string;
  type: string;
  dependencies?: Record<string, string>;
}

type WidgetRegistration =
  | { key: 'id' | 'widget' | 'vocabulary' | 'factory' | 'type'; definition: WidgetTable }
  | { key: 'choices'; definition: AnyComponent };

function componentKey({ name, dependencies = [] }: ComponentName): string {
  const list = [dependencies].flat().join('+');
  return list ? `${name}|${list}` : name;
}

function utilityPrefix(dependencies: Record<string, string> = {}): string {
  const pairs = Object.entries(dependencies).map(([key, value]) => `${key}:${value}`);
  return pairs.length ? `|${pairs.sort().join('+')}|` : '';
}

/** Everything that add-ons configure. Nothing that belongs to one request is written here. */
export class Registry implements ConfigData {
  declare settings: ConfigData['settings'];
  declare blocks: ConfigData['blocks'];
  declare widgets: ConfigData['widgets'];
  declare views: ConfigData['views'];
  declare addonReducers: ConfigData['addonReducers'];
  declare addonRoutes: ConfigData['addonRoutes'];
  declare experimental: ConfigData['experimental'];
  components: Record<string, { component: AnyComponent }> = {};
  utilities: Record<string, Record<string, { method: UtilityMethod }>> = {};
  slots: Record<string, Slot> = {};

  constructor() {
    Object.assign(this, emptyConfig());
  }

  registerComponent(options: ComponentName & { component: AnyComponent }): void {
    if (!options.component) throw new Error(`No component was given for "${options.name}".`);
    this.components[componentKey(options)] = { component: options.component };
  }

  getComponent(name: string | ComponentName): { component?: AnyComponent } {
    return this.components[typeof name === 'string' ? name : componentKey(name)] ?? {};
  }

  registerUtility({
    name,
    type,
    dependencies,
    method,
  }: UtilityName & { method: UtilityMethod }): void {
    if (typeof method !== 'function') throw new Error(`The utility "${name}" needs a "method".`);
    (this.utilities[type] ??= {})[utilityPrefix(dependencies) + name] = { method };
  }

  getUtility({ name, type, dependencies }: UtilityName): { method?: UtilityMethod } {
    return this.utilities[type]?.[utilityPrefix(dependencies) + name] ?? {};
  }

  getUtilities({
    type,
    dependencies,
  }: Omit<UtilityName, 'name'>): Array<{ method: UtilityMethod }> {
    const prefix = utilityPrefix(dependencies);
    return Object.entries(this.utilities[type] ?? {})
      .filter(([key]) => key.startsWith(prefix))
      .map(([, utility]) => utility);
  }

  registerSlotComponent(options: { slot: string; name: string } & SlotCandidate): void {
    const { slot, name, ...candidate } = options;
    if (!candidate.component) throw new Error(`No component was given for "${name}" in "${slot}".`);
    addCandidate((this.slots[slot] ??= { slots: [], data: {} }), name, candidate);
  }

  getSlot(
    name: string,
    args: SlotArgs = {},
  ): Array<{ name: string; component: AnyComponent }> | undefined {
    const slot = this.slots[name];
    return slot && chooseComponents(slot, args);
  }

  getSlotComponents(slot: string): string[] {
    return this.existingSlot(slot).slots;
  }

  getSlotComponent(slot: string, name: string): SlotCandidate[] {
    const candidates = this.existingSlot(slot).data[name];
    if (!candidates) throw new Error(`The slot "${slot}" has no component named "${name}".`);
    return candidates;
  }

  unRegisterSlotComponent(slot: string, name: string, index: number): void {
    this.getSlotComponent(slot, name).splice(index, 1);
  }

  reorderSlotComponent(move: SlotMove): void {
    moveName(this.existingSlot(move.slot), move);
  }

  registerWidget({ key, definition }: WidgetRegistration): void {
    if (key === 'choices') this.widgets.choices = definition;
    else this.widgets[key] = { ...this.widgets[key], ...definition };
  }

  registerDefaultWidget(component: AnyComponent): void {
    this.widgets.default = component;
  }

  private existingSlot(name: string): Slot {
    const slot = this.slots[name];
    if (!slot) throw new Error(`Nothing is registered in the slot "${name}".`);
    return slot;
  }
}
