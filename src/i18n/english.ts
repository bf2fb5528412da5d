// The English strings, which every other language falls back on.
import type { Catalogue } from './catalogue.js';

/**
 * The messages of issues, by `code` or `code.kind`. For a label that is no noun, the same key with
 * `.plain` is used, and failing that `answer` stands in for the label.
 */
export const ENGLISH = {
  form: 'The form',
  answer: 'your answer',
  'ui.yes': 'Yes',
  'ui.no': 'No',
  'range.from': 'Start',
  'range.to': 'End',
  invalid: 'Check {label}',
  valueMissing: 'Enter {label}',
  'valueMissing.choice': 'Choose {label}',
  'valueMissing.on': 'Select {label} to continue',
  'valueMissing.items': 'Add at least one item to {label}',
  'typeMismatch.email': '{label} must be an email address, like name@example.com',
  'typeMismatch.url': '{label} must be a web address, like https://example.com',
  'typeMismatch.date': '{label} must be a real date or time',
  'typeMismatch.file': '{name} is not an accepted type of file',
  patternMismatch: 'Enter {label} in the requested format',
  'patternMismatch.phone': '{label} must be a phone number',
  'patternMismatch.name': '{label} can only have letters, spaces, hyphens and apostrophes',
  'patternMismatch.hours': '{label} must be a time from 00:00 to 23:59',
  tooShort: {
    one: '{label} must be at least {count} character',
    other: '{label} must be at least {count} characters',
  },
  tooLong: {
    one: '{label} must be at most {count} character',
    other: '{label} must be at most {count} characters',
  },
  rangeUnderflow: '{label} must be {min} or more',
  rangeOverflow: '{label} must be {max} or less',
  'rangeUnderflow.exclusive': '{label} must be more than {min}',
  'rangeOverflow.exclusive': '{label} must be less than {max}',
  'rangeUnderflow.date': '{label} must be {min} or later',
  'rangeOverflow.date': '{label} must be {max} or earlier',
  stepMismatch: '{label} must be in steps of {step}',
  'stepMismatch.integer': '{label} must be a whole number',
  badInput: 'Check {label}: “{text}” cannot be read',
  wrongType: '{label} holds the wrong type of value',
  notAnOption: 'Choose {label} from the options offered',
  'notAnOption.date': 'Choose an available day for {label}',
  'notAnOption.exclusive': '“{option}” cannot be chosen with other answers',
  notUnique: '{label} must not be repeated',
  tooFew: {
    one: '{label} must have at least {count} item',
    other: '{label} must have at least {count} items',
  },
  tooMany: {
    one: '{label} must have at most {count} item',
    other: '{label} must have at most {count} items',
  },
  tooLarge: '{label} is too large',
  'tooLarge.file': '{name} must be {size} or smaller',
  'tooLarge.issues': 'There are too many problems to list them all',
  unsafeHtml: 'Remove the unsupported formatting from {label}',
  ruleFailed: '{label} could not be checked. Try again',
  'ruleFailed.upload': '{name} could not be uploaded. Try again or remove it',
  'valueMissing.plain': 'Enter an answer',
  'valueMissing.choice.plain': 'Choose an answer',
  'valueMissing.on.plain': 'Select this to continue',
  'valueMissing.items.plain': 'Add at least one item',
  'notAnOption.date.plain': 'Choose an available day',
} satisfies Catalogue;
