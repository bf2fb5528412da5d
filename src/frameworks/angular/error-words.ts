// Turns the errors of Angular's validators into issues that Formloom has words for.
import type { ValidationErrors } from '@angular/forms';
import type { Issue } from 'formloom';
import type { FieldElement } from 'formloom/elements';
import { isChoice, isOnOrOff } from './controls.js';

/** An issue before it has a place. Without a message, the form words it by its code. */
export type UnplacedIssue = Pick<Issue, 'code' | 'params'> & { message?: string };

/** Formloom's code for the error of each of Angular's own validators. */
const CODES = new Map([
  ['required', 'valueMissing'],
  ['min', 'rangeUnderflow'],
  ['max', 'rangeOverflow'],
  ['minlength', 'tooShort'],
  ['maxlength', 'tooLong'],
  ['email', 'typeMismatch'],
  ['pattern', 'patternMismatch'],
]);

/** After one of these, Formloom says nothing more about a value. */
const FINAL_CODES = ['badInput', 'wrongType', 'valueMissing'];

/** The key of the built-in message that fits an error best. */
function messageKeyOf(key: string, element: FieldElement): string {
  const holdsItems = Array.isArray(element.value);
  if (key === 'email') return 'typeMismatch.email';
  if (key === 'minlength' && holdsItems) return 'tooFew';
  if (key === 'maxlength' && holdsItems) return 'tooMany';
  if (key === 'required' && isChoice(element)) return 'valueMissing.choice';
  if (key === 'required' && isOnOrOff(element)) return 'valueMissing.on';
  if (key === 'required' && holdsItems) return 'valueMissing.items';
  return CODES.get(key) ?? key;
}

/** The details of an error that a message can name, under Formloom's names as well as Angular's. */
function paramsOf(key: string, detail: unknown): Record<string, unknown> {
  const entries = typeof detail === 'object' && detail ? Object.entries(detail) : [];
  const params = Object.fromEntries(entries.filter(([, value]) => typeof value !== 'object'));
  const count = params.requiredLength;
  if (key === 'minlength') return { ...params, min: count, count };
  if (key === 'maxlength') return { ...params, max: count, count };
  return params;
}

function toIssue(key: string, detail: unknown, element: FieldElement): UnplacedIssue {
  const params = paramsOf(key, detail);
  const messageKey = messageKeyOf(key, element);
  const messages = element.field?.spec.messages ?? {};
  const code = [key, messageKey.split('.')[0]].find((name) => Object.hasOwn(messages, name));
  if (code) return { code, params };
  const message = typeof detail === 'string' ? detail : params.message;
  return { code: messageKey, params, message: typeof message === 'string' ? message : undefined };
}

/** The issues for Angular's errors, less those that the element's `ownCodes` say already. */
export function toIssues(
  errors: ValidationErrors,
  element: FieldElement,
  ownCodes: readonly string[],
): UnplacedIssue[] {
  if (ownCodes.some((code) => FINAL_CODES.includes(code))) return [];
  return Object.entries(errors)
    .filter(([key]) => !ownCodes.includes(messageKeyOf(key, element).split('.')[0]))
    .map(([key, detail]) => toIssue(key, detail, element));
}

/** Has a message under Angular's key serve where the element finds the same fault itself. */
export function shareMessages(element: FieldElement): void {
  const messages = element.messages ?? {};
  const missing = [...CODES].filter(([key, code]) => messages[key] && !messages[code]);
  if (!missing.length) return;
  const shared = missing.map(([key, code]) => [code, messages[key]]);
  element.messages = { ...messages, ...Object.fromEntries(shared) };
}
