// Makes a rule of any Standard Schema, such as Zod's or Valibot's.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Path } from '../path/path.js';
import { isPromise } from '../../support/async.js';
import type { Finding, RuleFunction } from './rule.js';

export const isStandardSchema = (value: unknown): value is StandardSchemaV1 =>
  !!(value as StandardSchemaV1 | undefined)?.['~standard'];

export type SchemaPath = NonNullable<StandardSchemaV1.Issue['path']>;

export const keysOf = (path: SchemaPath): string[] =>
  path.map((part) => String(typeof part === 'object' ? part?.key : part));

/** `nested` says that the field has fields inside it, for the schema's paths to point at. */
export function standardSchemaRule(schema: StandardSchemaV1, nested: boolean): RuleFunction {
  const toFinding = ({
    message,
    path,
    code,
  }: StandardSchemaV1.Issue & { code?: unknown }): Finding => ({
    code: typeof code === 'string' ? code : 'invalid',
    message: () => message,
    path: nested && path ? new Path(keysOf(path)) : undefined,
  });
  // To have `issues` at all is to have failed, even with none in them.
  const convert = ({ issues }: StandardSchemaV1.Result<unknown>): Finding[] | undefined =>
    issues && (issues.length ? issues.map(toFinding) : [{ code: 'invalid' }]);
  return (value) => {
    const result = schema['~standard'].validate(value);
    return isPromise(result) ? result.then(convert) : convert(result);
  };
}
