// The attributes that tie a native control to its label, its messages and its field's state.
import type { Field } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { DESCRIBED_BY } from './description.js';

/** Whether ARIA allows `aria-required` on a control. */
export function takesRequired(control: HTMLElement): boolean {
  return (
    control.role !== 'group' && !/^(button|range|file)$/.test((control as HTMLInputElement).type)
  );
}

/** @param outsideLabel - The words of the page's own label, where that is the only one. */
export function ariaAttributes(
  control: HTMLElement,
  field: Field,
  isDisabled: boolean,
  outsideLabel: string,
): Record<string, unknown> {
  const isNative = 'form' in control;
  // ARIA allows no `aria-invalid` on a group.
  const isGroup = !isNative && control.role === 'group';
  const attributes: Record<string, unknown> = {
    'aria-describedby': DESCRIBED_BY,
    // Without "false", a browser calls a half-typed email address invalid by itself.
    'aria-invalid': !isGroup && `${field.shownIssues.some(isError)}`,
    'aria-required': takesRequired(control) && field.required && 'true',
    'aria-label': outsideLabel,
  };
  if (isNative) {
    if (mustNotBeRemembered(field)) attributes.autocomplete = 'off';
    attributes.disabled = isDisabled;
  } else {
    // `<label for>` and `disabled` work only on a native control.
    attributes['aria-labelledby'] = !outsideLabel && 'label';
    attributes['aria-disabled'] = isDisabled && 'true';
  }
  return attributes;
}
