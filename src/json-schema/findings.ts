// Checks the form's value against the schema, and puts each fault on a field as a finding.
import type { Scope } from '../engine/expression/reader.js';
import type { Finding } from '../engine/rules/rule.js';
import { isMissing, own } from '../support/data.js';
import { isNullAlternative } from './alternatives.js';
import { isBoolean } from './answers.js';
import type { SchemaDocument } from './document.js';
import { faultsOf, type Fault } from './evaluate.js';
import type { Schema } from './keywords.js';
import { Locator, pickerOf, type Destination, type Stop } from './locator.js';
import { toPath } from './paths.js';
import type { Choice, Shape } from './shape.js';

/** As many as `validate` lists by default. */
const MOST_FAULTS = 10_000;

const counted =
  (code: string, name: string) =>
  (count: number): Finding => ({ code, params: { [name]: count }, shown: () => ({ count }) });

const bounded =
  (code: string, name: string, kind?: string) =>
  (limit: number): Finding => ({ code, kind, params: { [name]: limit } });

/** The finding for each keyword, from the keyword's value and the value that fails it. */
const FINDINGS: Record<string, (expected: never, value: unknown) => Finding> = {
  minLength: counted('tooShort', 'min'),
  maxLength: counted('tooLong', 'max'),
  minItems: counted('tooFew', 'min'),
  maxItems: counted('tooMany', 'max'),
  minProperties: counted('tooFew', 'min'),
  maxProperties: counted('tooMany', 'max'),
  minimum: bounded('rangeUnderflow', 'min'),
  maximum: bounded('rangeOverflow', 'max'),
  exclusiveMinimum: bounded('rangeUnderflow', 'min', 'exclusive'),
  exclusiveMaximum: bounded('rangeOverflow', 'max', 'exclusive'),
  multipleOf: bounded('stepMismatch', 'step'),
  pattern: () => ({ code: 'patternMismatch' }),
  format: (format: string) => ({ code: 'typeMismatch', kind: format === 'uri' ? 'url' : format }),
  uniqueItems: () => ({ code: 'notUnique' }),
  enum: () => ({ code: 'notAnOption' }),
  const: () => ({ code: 'notAnOption' }),
  depth: () => ({ code: 'tooLarge' }),
  type(type: string | string[], value) {
    const isFraction = typeof value === 'number' && type.includes('integer');
    return isFraction ? { code: 'stepMismatch', kind: 'integer' } : { code: 'wrongType' };
  },
};

/** For an empty value, to fail one of these says only that an answer is needed. */
const NEED_AN_ANSWER = ['required', 'type', 'enum', 'const', 'oneOf', 'anyOf'];

class Reporter {
  readonly findings = new Map<string, Finding>();
  /** How many more faults are wanted. */
  #room = MOST_FAULTS;
  readonly #document: SchemaDocument;
  readonly #locator: Locator;

  constructor(document: SchemaDocument, locator: Locator) {
    this.#document = document;
    this.#locator = locator;
  }

  get isFull(): boolean {
    return this.#room <= 0;
  }

  /** Reports the faults of the value at `above`. Tells whether it has any. */
  check(value: unknown, schema: Schema, above: string[]): boolean {
    const faults = faultsOf(this.#document, value, schema, this.#room);
    for (const fault of faults) {
      if (this.isFull) break;
      const located = { ...fault, keys: [...above, ...fault.keys] };
      const field = this.#locator.fieldFor(located.keys, fault.isName);
      const isUnion = fault.keyword === 'oneOf' || fault.keyword === 'anyOf';
      if (isUnion && !fault.isName && this.#explainUnion(located, field)) continue;
      this.#report(located, field);
    }
    return faults.length > 0;
  }

  #add({ keys }: Stop, finding: Finding): void {
    const path = toPath(keys);
    const name = `${path} ${finding.code}`;
    if (!this.findings.has(name)) this.findings.set(name, { ...finding, path, firm: true });
    this.#room--;
  }

  #report({ keyword, expected, value }: Fault, field: Destination): void {
    const { rest } = field;
    if (!rest.length && isMissing(value) && NEED_AN_ANSWER.includes(keyword)) {
      return this.#ask(field);
    }
    // A message about a key that has no field would be taken to be about the group around it.
    const describe = rest.length && keyword !== 'depth' ? undefined : own(FINDINGS, keyword);
    const params = rest.length ? { keyword, property: rest[0] } : { keyword };
    this.#add(field, describe?.(expected as never, value) ?? { code: 'invalid', params });
  }

  /** Asks for a value that is missing, or for the choice that comes before it. */
  #ask(field: Stop): void {
    const { layout } = field.shape;
    const answers = layout && this.#locator.answersAt(field, layout);
    const isOpen = (choice: Choice): boolean =>
      !!answers &&
      choice.decider === undefined &&
      choice.shown.holds(answers) &&
      answers.picked(choice) === null;
    const open = layout?.choices.find(isOpen);
    const target = open ? pickerOf(field, open) : field;
    const { spec } = target.shape;
    this.#add(target, {
      code: 'valueMissing',
      kind: spec.options || isBoolean(spec) ? 'choice' : undefined,
    });
  }

  /**
   * Of a union, only the faults of the chosen alternative concern the person. Tells whether it
   * found any.
   */
  #explainUnion({ expected, value, keys }: Fault, { trail, rest }: Destination): boolean {
    const alternatives = expected as Schema[];
    for (const stop of rest.length ? [] : trail) {
      const { layout } = stop.shape;
      const choice = layout?.choices.find((candidate) => candidate.alternatives === alternatives);
      if (!layout || !choice) continue;
      const answers = this.#locator.answersAt(stop, layout);
      const index = choice.chosen.findIndex((condition) => condition.holds(answers));
      if (index >= 0) return this.check(value, alternatives[index], keys);
      const property = choice.decider ?? choice.tag?.property;
      const field =
        choice.decider === undefined ? pickerOf(stop, choice) : this.#fieldIn(keys, choice.decider);
      const isAnswered = property !== undefined && !isMissing(answers.answer(property));
      if (isAnswered) this.#add(field, { code: 'notAnOption' });
      else this.#ask(field);
      return true;
    }
    const others = alternatives.filter((schema) => !isNullAlternative(this.#document, schema));
    return others.length === 1 && this.check(value, others[0], keys);
  }

  #fieldIn(keys: string[], property: string): Stop {
    return this.#locator.fieldFor([...keys, property]);
  }
}

export function findingsOf(document: SchemaDocument, root: Shape, scope: Scope): Finding[] {
  const reporter = new Reporter(document, new Locator(root, (keys) => scope.get(toPath(keys))));
  reporter.check(scope.get('/'), document.root, []);
  const findings = [...reporter.findings.values()];
  if (reporter.isFull) {
    findings.push({ code: 'tooLarge', kind: 'issues', params: { limit: MOST_FAULTS } });
  }
  return findings;
}
