// Tells the three kinds of JSON apart, and opens each.
import type { FormSpec } from '../../engine/definition/spec.js';
import { describe, isRecord, type Values } from '../../support/data.js';
import { fromSurveyJs } from '../../surveyjs/index.js';
import { findJsonMistake } from './json-mistake.js';
import type { OpenedForm } from './opened.js';
import { importSchema } from './schema/index.js';
import { OpenError } from './strings.js';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { line, column } = findJsonMistake(text);
    throw new OpenError('open.brokenJson', { line, column });
  }
}

const hasList = (json: Values, names: string[]): boolean =>
  names.some((name) => Array.isArray(json[name]));

function isSchema(json: unknown): json is Values {
  if (!isRecord(json)) return false;
  const { $schema, $ref, type, properties } = json;
  if (typeof $ref === 'string' || type === 'object' || type === 'array') return true;
  if (typeof $schema === 'string' && $schema.includes('json-schema.org')) return true;
  // Other data has `properties` too, as a GeoJSON feature does.
  const hasSchemas = isRecord(properties) && Object.values(properties).some(isRecord);
  return (hasSchemas && type !== 'Feature') || hasList(json, ['allOf', 'anyOf', 'oneOf']);
}

function openSurvey(survey: Values): OpenedForm {
  try {
    return { format: 'surveyjs', ...fromSurveyJs(survey) };
  } catch (error) {
    throw new OpenError('open.survey', { reason: describe(error) });
  }
}

function openSchema(schema: Values): OpenedForm {
  try {
    return { format: 'json-schema', ...importSchema(schema) };
  } catch (error) {
    throw new OpenError('open.schema', { reason: describe(error) });
  }
}

/** JSON Forms and react-jsonschema-form keep a schema beside its layout and its data. */
function openWrappedSchema(schema: Values, others: string[]): OpenedForm {
  const opened = openSchema(schema);
  for (const name of others) {
    opened.problems.push({ where: 'the file', message: `"${name}" is not carried over` });
  }
  return opened;
}

export function openJson(text: string): OpenedForm {
  const json = parse(text);
  if (!isRecord(json)) throw new OpenError('open.otherJson');
  if (hasList(json, ['children'])) {
    return { format: 'formloom', spec: json as object as FormSpec, problems: [] };
  }
  if (hasList(json, ['pages', 'elements', 'questions'])) return openSurvey(json);
  const { schema, ...others } = json;
  if (isSchema(json)) return openSchema(json);
  if (isSchema(schema)) return openWrappedSchema(schema, Object.keys(others));
  throw new OpenError('open.otherJson');
}
