// Checks that each message is for a code that can occur, and shows only what that code has.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import { PLACEHOLDER } from '../i18n/catalogue.js';
import { ENGLISH } from '../i18n/english.js';
import { own } from '../support/data.js';
import { hasBuiltInType, type Check } from './check.js';
import type { Report } from './problems.js';
import { rulesOf, sourceOf } from './rule-facts.js';
import { checkText } from './texts.js';
import { didYouMean, isSlipOf, nearest, show } from './wording.js';

/**
 * A key of the catalogue is a code, or a code with the variant of its message after a full stop.
 */
const codeIn = (key: string): string => key.split('.')[0];

/** The engine's strings that are no messages. */
const WORDS = ['form', 'answer', 'ui', 'range'];

const BUILT_IN_CODES = [...Object.keys(ENGLISH).map(codeIn), 'customError'].filter(
  (code) => !WORDS.includes(code),
);

/** What the message of a built-in code can show besides the label. */
const PARAMS: Record<string, string[]> = {
  typeMismatch: ['name', 'accept'],
  patternMismatch: ['pattern'],
  tooShort: ['min', 'count'],
  tooLong: ['max', 'count'],
  tooFew: ['min', 'count'],
  tooMany: ['max', 'count'],
  rangeUnderflow: ['min'],
  rangeOverflow: ['max'],
  stepMismatch: ['step'],
  badInput: ['text'],
  notAnOption: ['option'],
  tooLarge: ['name', 'maxSize', 'size', 'limit'],
  ruleFailed: ['name'],
};

/** The code that each constraint gives, since people tend to name the constraint. */
const CODE_OF_CONSTRAINT: Record<string, string> = {
  required: 'valueMissing',
  minLength: 'tooShort',
  maxLength: 'tooLong',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  minItems: 'tooFew',
  maxItems: 'tooMany',
  maxSize: 'tooLarge',
  step: 'stepMismatch',
  integer: 'stepMismatch',
  pattern: 'patternMismatch',
  email: 'typeMismatch',
  url: 'typeMismatch',
  accept: 'typeMismatch',
  unique: 'notUnique',
};

interface Placeholders {
  names: string[];
  /** The program's own code may add others. */
  isOpen: boolean;
}

/** What the rules of a whole form can give. Any rule can place its issue on any field. */
interface Codes {
  /** By the `code` in a rule's settings. */
  declared: Map<string, Placeholders>;
  /** The fields whose rules or type may give any code. */
  opaque: Set<CompiledField>;
  /** The words that stand in the text of the program's own rules. */
  mentioned: Set<string>;
}

export function gatherCodes(root: CompiledField, registry: Registry): Codes {
  const declared: Codes['declared'] = new Map();
  const opaque = new Set<CompiledField>();
  const sources = new Set<string>();
  root.each((compiled) => {
    if (!hasBuiltInType(compiled) || compiled.spec.load) opaque.add(compiled);
    for (const rule of rulesOf(compiled, registry)) {
      const { code } = rule.spec;
      sources.add(sourceOf(rule));
      if (typeof code === 'string') {
        const known = declared.get(code);
        const names = new Set([...(known?.names ?? []), ...(rule.builtIn?.placeholders ?? [])]);
        declared.set(code, { names: [...names], isOpen: rule.isOpaque || !!known?.isOpen });
      } else if (rule.isOpaque) opaque.add(compiled);
    }
  });
  const mentioned = new Set(
    [...sources].flatMap((source) => source.match(/(?<=['"`])[\w.-]+(?=['"`])/g) ?? []),
  );
  return { declared, opaque, mentioned };
}

export function checkMessage(
  message: unknown,
  name: string,
  { names, isOpen }: Placeholders,
  report: Report,
): void {
  if (typeof message === 'function') return;
  const known = ['label', ...names];
  for (const words of checkText(message, name, report)) {
    for (const [whole, placeholder] of words.matchAll(PLACEHOLDER)) {
      if (known.includes(placeholder) || (isOpen && !isSlipOf(placeholder, 'label'))) continue;
      const advice =
        didYouMean(nearest(placeholder, known)) || `: it can show {${known.join('}, {')}}`;
      report(`unknown placeholder ${whole} in ${name}${advice}`);
    }
  }
}

/**
 * Whether the program's own code may put an issue on a field. The form's messages are for every
 * field.
 */
function isOpenTo(compiled: CompiledField, { opaque }: Codes): boolean {
  if (!compiled.parent) return opaque.size > 0;
  for (let around: CompiledField | undefined = compiled; around; around = around.parent) {
    if (opaque.has(around)) return true;
  }
  return false;
}

/** @param isOpen - Any code may occur, so only a plain slip is reported. */
function checkCode(
  code: string,
  { declared, mentioned }: Codes,
  isOpen: boolean,
  report: Report,
): void {
  if (BUILT_IN_CODES.includes(code) || declared.has(code) || mentioned.has(code)) return;
  const known = [...BUILT_IN_CODES, ...declared.keys()];
  const slip = BUILT_IN_CODES.find((other) => other === codeIn(code) || isSlipOf(code, other));
  if (isOpen && !slip) return;
  const meant = slip ?? own(CODE_OF_CONSTRAINT, code) ?? nearest(code, known);
  report(`unknown code ${show(code)} in "messages"${didYouMean(meant)}`);
}

export const checkMessages =
  (codes: Codes): Check =>
  ({ compiled, report }) => {
    for (const [code, message] of Object.entries(compiled.spec.messages ?? {})) {
      if (message === undefined) continue;
      const isOpen = isOpenTo(compiled, codes);
      checkCode(code, codes, isOpen, report);
      const declared = codes.declared.get(code);
      const isKnown = !!declared || BUILT_IN_CODES.includes(code);
      const placeholders = {
        names: [...(own(PARAMS, code) ?? []), ...(declared?.names ?? [])],
        isOpen: isOpen || !isKnown || !!declared?.isOpen || codes.mentioned.has(code),
      };
      checkMessage(message, `the message for ${show(code)}`, placeholders, report);
    }
  };
