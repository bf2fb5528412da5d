// Triggers act at the moment of a change. Formloom has no such thing, so each becomes a standing
// condition or a default.
import { own, type Values } from '../support/data.js';
import { findName } from './expression/names.js';
import { namesIn, operatorNamed, valueSyntax, type Syntax } from './expression/parse.js';
import { fixedFormula, formulaIn } from './expression/translate.js';
import { placesAround, type Field, type Formula, type Place, type Survey } from './model.js';
import { quote } from './problems.js';
import { addVariable } from './questions/results.js';
import type { Source } from './source.js';

type Trigger = (survey: Survey, source: Source, condition: Formula) => void;

/** Older surveys give a name, an operator and a value in place of an expression. */
function conditionOf({ root: { scope } }: Survey, source: Source): Formula | undefined {
  const [name, word = 'equal'] = [source.text('name'), source.text('operator')?.toLowerCase()];
  const right = valueSyntax(source.any('value') ?? null);
  if (source.has('expression')) return formulaIn(source, 'expression', scope);
  if (!name) {
    return source.has('fromName') ? fixedFormula(true, 'expression', source, scope) : undefined;
  }
  const left: Syntax = { kind: 'name', name };
  const operator = operatorNamed(word);
  const isUnary = word === 'empty' || word === 'notempty';
  const syntax: Syntax | undefined = isUnary
    ? { kind: word, operand: left }
    : (operator && { kind: 'binary', operator, left, right }) || undefined;
  return syntax && { syntax, scope, source, title: 'its condition' };
}

const negated = (formula: Formula): Formula => ({
  ...formula,
  syntax: { kind: 'not', operand: formula.syntax },
});

const pagesOf = ({ places }: Survey): Place[] => places.filter(({ node }) => node.type === 'page');

function pageIndexOf(survey: Survey, element: Field | Place | undefined): number {
  const around = placesAround(element && 'key' in element ? element.place : element);
  return pagesOf(survey).findIndex((page) => around.includes(page));
}

/** The last page whose answers a formula reads, also through computed values. */
function lastPageRead(survey: Survey, { syntax, scope }: Formula, seen = new Set<Field>()): number {
  const pages = namesIn(syntax).map((name) => {
    const field = findName(name, scope)?.field;
    if (!field || seen.has(field) || seen.size > 1000) return 0;
    seen.add(field);
    if (!field.isComputed) return pageIndexOf(survey, field);
    return Math.max(0, ...field.assignments.map(({ value }) => lastPageRead(survey, value, seen)));
  });
  return Math.max(0, ...pages);
}

function passOver(survey: Survey, source: Source, condition: Formula, end?: number): void {
  const pages = pagesOf(survey).slice(lastPageRead(survey, condition) + 1, end);
  for (const page of pages) page.shownIf = [...page.shownIf, negated(condition)];
  if (pages.length) source.report('the pages that it passes over are hidden, and not submitted');
}

const skip: Trigger = (survey, source, condition) => {
  const name = source.text('gotoName') ?? '';
  const end = pageIndexOf(survey, survey.elements.get(name.toLowerCase()));
  if (end > lastPageRead(survey, condition) + 1) passOver(survey, source, condition, end);
  else source.report(`it does not move the focus to ${quote(name)}`);
};

const show: Trigger = (survey, source, condition) => {
  for (const name of [...source.list('pages'), ...source.list('questions')]) {
    const element = survey.elements.get(`${name}`.toLowerCase());
    const target = element && 'key' in element ? element.askings[0] : element;
    if (target) target.shownIf.splice(0, Infinity, condition);
    else source.report(`${quote(name)} is no page or question`);
  }
};

const setting =
  (read: (source: Source, survey: Survey) => Formula | undefined): Trigger =>
  (survey, source, condition) => {
    const name = source.text('setToName') ?? '';
    const isVariable = source.flag('isVariable');
    const value = read(source, survey);
    const found = findName(name, survey.root.scope);
    if (!name || !value || found?.rest || found?.rows.size || found?.field.inside) {
      return source.dismiss(`it is left out: ${quote(name)} cannot be set in this way`);
    }
    const field = found?.field ?? addVariable(survey, source, name, !isVariable);
    field.assignments.push({ value, condition });
    source.report(
      field.isComputed
        ? `${quote(name)} has its value only while the condition holds`
        : `it gives ${quote(name)} a default while the condition holds, and replaces no typed answer`,
    );
  };

const TRIGGERS: Record<string, Trigger> = {
  complete: passOver,
  skip,
  visible: show,
  setvalue: setting((source, { root }) =>
    fixedFormula(source.any('setValue') ?? null, 'setValue', source, root.scope),
  ),
  runexpression: setting((source, { root }) => formulaIn(source, 'runExpression', root.scope)),
  copyvalue: setting((source, { root: { scope } }) => {
    const name = source.text('fromName');
    if (!name) return undefined;
    const shown: Syntax = { kind: 'call', name: 'displayValue', args: [valueSyntax(name)] };
    const syntax: Syntax = source.flag('copyDisplayValue') ? shown : { kind: 'name', name };
    return { syntax, scope, source, title: '"fromName"' };
  }),
};

export function addTriggers(survey: Survey): void {
  const whereOf = (_: Values, index: number): string => `trigger ${index + 1}`;
  for (const source of survey.source.objects('triggers', whereOf)) {
    const type = source.text('type') ?? '';
    const apply = own(TRIGGERS, type.toLowerCase().replace(/trigger$/, ''));
    const condition = apply && conditionOf(survey, source);
    if (condition) apply(survey, source, condition);
    else {
      source.dismiss(
        apply ? 'it has no condition to go by' : `the type ${quote(type)} is not known`,
      );
    }
  }
}
