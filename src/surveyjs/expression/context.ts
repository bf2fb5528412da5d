// What the translation of one expression goes by.
import type { Field, Formula, Scope, Survey } from '../model.js';
import type { Reader, Rows } from './address.js';
import type { Syntax } from './parse.js';
import type { Term } from './term.js';

export interface Context {
  survey: Survey;
  formula: Formula;
  reader: Reader;
  rows: Rows;
  /** The computed fields whose expressions are being written out, the outermost first. */
  unfolding: readonly Field[];
  /** Whether a field is taken to have no answer. */
  isUnanswered?: (field: Field) => boolean;
  /** The result is not needed, so a circle is a reason to give it up. */
  isOptional?: boolean;
  /** In the condition of a function such as `sumInArray`: the row, whose names come first. */
  row?: Scope;
  /** Translates a part of an expression. */
  value(syntax: Syntax, context: Context): Term;
  /** The same, where only its truth matters. */
  test(syntax: Syntax, context: Context): Term;
}

export const remark = ({ formula }: Context, message: string): void =>
  formula.source.report(`in ${formula.title}, ${message}`);
