// How a control that has no model turns its own properties into the spec of a field.
import type { PropertyDeclaration, ReactiveElement } from 'lit';
import type { Values } from '../../support/data.js';

/** Marks a property that, on a control without a model, is the spec's property of the same name. */
export const inSpec = (options: PropertyDeclaration = {}): PropertyDeclaration =>
  ({ ...options, spec: true }) as PropertyDeclaration;

/** The marked properties that are set. `false` is what an absent boolean attribute gives. */
export function specPropertiesOf(element: ReactiveElement): Values {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  const properties: Values = {};
  for (const [name, options] of elementProperties) {
    if (!('spec' in options)) continue;
    const value = element[name as keyof ReactiveElement];
    if (value != null && value !== false) properties[name as string] = value;
  }
  return properties;
}
