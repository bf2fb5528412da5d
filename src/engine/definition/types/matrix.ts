// Several questions with the same options. Each row is a field of its own, with its own issues.
import { holdsFields, isRecord } from '../../../support/data.js';
import type { Text } from '../../../i18n/catalogue.js';
import type { Condition } from '../../expression/reader.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { OPTIONS } from '../field-type.js';
import { checkProperties } from '../properties.js';
import type { NodeSpec } from '../spec.js';
import type { ChoiceOptions } from './choice.js';

/** One question of a matrix. */
export interface MatrixRow {
  /** Its key in the value of the matrix. */
  value: string | number;
  /** What the person reads. Without it, that is the value. */
  label?: Text;
  /** Help that is shown under its label. */
  hint?: Text;
  /** Whether it is shown. */
  visible?: Condition;
  /** Whether it can be answered. */
  enabled?: Condition;
  /** Whether it needs an answer, though the matrix as a whole does not. */
  required?: Condition;
}

/** The properties of a `matrix`, besides those of every field. */
interface MatrixOptions extends Pick<ChoiceOptions, 'options' | 'multiple'> {
  /** The questions, each an object or a bare value that is its own label. */
  rows: readonly (string | number | MatrixRow)[];
}

/** What they hold is checked when the row is compiled as a field. */
const ROW_PROPERTIES = {
  value: 'string|number',
  label: 'any',
  hint: 'any',
  visible: 'any',
  enabled: 'any',
  required: 'any',
};

function fieldsFor({ rows, options, multiple, messages, showIssues }: NodeSpec): NodeSpec[] {
  if (!rows) throw new Error('this matrix needs "rows"');
  return rows.map((given: unknown) => {
    const row = isRecord(given) ? given : { value: given };
    checkProperties(row, ROW_PROPERTIES);
    const { value, ...own } = row;
    if (value === undefined) throw new Error('each row needs a "value"');
    const type = multiple ? 'picker' : 'radio';
    return { type, key: `${value}`, options, multiple, messages, showIssues, ...own };
  });
}

/** Rows of questions that share their options. Its value has the answer of each row by its key. */
export const matrix: Builder<'matrix', OptionsOf<MatrixOptions>> = declareType('matrix', {
  properties: { rows: 'array', options: OPTIONS, multiple: 'boolean' },
  accepts: holdsFields,
  fieldsFor,
  shape: 'group',
  asks: 'answer',
  asksEach: true,
});
