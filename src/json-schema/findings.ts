import type { OutputUnit } from '@cfworker/json-schema';
import type { Scope } from '../engine/expression/reader.js';
import { AbsolutePath } from '../engine/path/path.js';
import type { Finding } from '../engine/rules/rule.js';
import { isMissing, own, type Values } from '../engine/support/data.js';
import { isNull } from './members.js';
import { decodePointer, type Schema, type SchemaDocument } from './resolve.js';
import type { Shape } from './shape.js';

/** These only say that something inside has failed, which has a report of its own. */
const WRAPPERS = new Set(
  '$ref allOf if then else properties patternProperties items prefixItems additionalItems additionalProperties unevaluatedProperties unevaluatedItems dependentSchemas'.split(
    ' ',
  ),
);

const counted =
  (code: string, name: string) =>
  (count: number): Finding => ({ code, params: { [name]: count }, shown: () => ({ count }) });
const bounded =
  (code: string, name: string, kind?: string) =>
  (limit: number): Finding => ({ code, kind, params: { [name]: limit } });

/** The issue for each keyword, from the keyword's value. */
const FINDINGS: Record<string, (value: never) => Finding> = {
  minLength: counted('tooShort', 'min'),
  maxLength: counted('tooLong', 'max'),
  minItems: counted('tooFew', 'min'),
  maxItems: counted('tooMany', 'max'),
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
  type: (type: string) =>
    [type].flat().includes('integer') ? { code: 'stepMismatch', kind: 'integer' } : { code: 'wrongType' },
};

/** The field for a place in the data, and each group on the way that stands for that same place. */
function follow(root: Shape, keys: string[], { get }: Scope): { path: AbsolutePath; shape: Shape }[] {
  let trail = [{ path: AbsolutePath.parse('/'), shape: root }];
  const descend = (property: string | undefined): boolean => {
    const { path, shape } = trail.at(-1)!;
    const candidates = shape.members?.filter((member) => member.property === property) ?? [];
    const read = (key: string): unknown => get(path.append(key));
    const member =
      candidates.find(({ shown }) => shown.some((test) => test.holds(read))) ??
      (property === undefined ? undefined : candidates[0]);
    const next = member?.shape ?? (property !== undefined && shape.item);
    if (next)
      trail = [...(property === undefined ? trail : []), { path: path.append(member?.key ?? property!), shape: next }];
    return !!next;
  };
  for (const key of keys) {
    while (descend(undefined));
    if (!descend(key)) return trail;
  }
  while (descend(undefined));
  return trail;
}

const isInside = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);

/** Runs the validator on the form's value, and puts each of its reports on a field. */
export function findingsOf(document: SchemaDocument, root: Shape, scope: Scope): Finding[] {
  const data = scope.get('/');
  const errors = document.errors(data);
  const found = new Map<string, Finding>();

  function report({ keyword, keywordLocation, instanceLocation, error }: OutputUnit): void {
    const keys = decodePointer(instanceLocation);
    // The validator names a missing property in its message only.
    const absent = (
      keyword === 'required' ? /"(.*)"\.$/s : /^depend/.test(keyword) ? /does not have "(.*)"\.$/s : undefined
    )?.exec(error)?.[1];
    const { path, shape } = follow(root, absent === undefined ? keys : [...keys, absent], scope).at(-1)!;
    const value = keys.reduce((at, key) => own(at as Values, key), data);
    const isUnanswered = absent !== undefined || (isMissing(value) && /^(type|enum|const|.*Of)$/.test(keyword));
    const unchosen = shape.choices?.find(({ key, shown }) => !shown && scope.get(path.append(key)) === null);
    const kind = unchosen || shape.spec.options || shape.spec.type === 'checkbox' ? 'choice' : undefined;
    const finding: Finding =
      isUnanswered || (unchosen && keyword.endsWith('Of'))
        ? { code: 'valueMissing', kind, path: unchosen ? path.append(unchosen.key) : path }
        : {
            ...(own(FINDINGS, keyword)?.(document.keywordAt(keywordLocation) as never) ?? {
              code: 'invalid',
              params: { keyword },
            }),
            path,
          };
    found.set(`${finding.path} ${finding.code}`, { ...finding, firm: true });
  }

  /** Reports the errors from `start` to `end`, which the validator lists each before those inside it. */
  function reportRange(start: number, end: number): boolean {
    let reported = false;
    for (let i = start; i < end; i++) {
      const error = errors[i];
      const { keyword, keywordLocation, instanceLocation } = error;
      let stop = i + 1;
      if (/^(oneOf|anyOf|contains|propertyNames)$/.test(keyword)) {
        // A `false` schema reports the place in the data as its own.
        const belongs = (inner: OutputUnit, location: string): boolean =>
          inner.keyword === 'false' || inner.keywordLocation.startsWith(`${location}/`);
        while (
          stop < end &&
          isInside(errors[stop].instanceLocation, instanceLocation) &&
          belongs(errors[stop], keywordLocation)
        )
          stop++;
        // Of a choice, only the errors of the chosen alternative concern the person.
        const source = document.keywordAt(keywordLocation);
        const chosen =
          follow(root, decodePointer(instanceLocation), scope).flatMap(({ path, shape }) =>
            (shape.choices ?? [])
              .filter((choice) => choice.alternatives === source)
              .map(({ key }) => scope.get(path.append(key))),
          )[0] ?? (Array.isArray(source) ? soleAlternative(document, source) : undefined);
        const branch = `${keywordLocation}/${chosen}`;
        const first = errors.findIndex(
          (inner, at) => at > i && at < stop && inner.keywordLocation.startsWith(`${branch}/`),
        );
        let last = first;
        while (last >= 0 && last < stop && belongs(errors[last], branch)) last++;
        if (first < 0 || !reportRange(first, last)) report(error);
      } else if (WRAPPERS.has(keyword) || (keyword === 'dependencies' && !error.error.includes('does not have')))
        continue;
      // A property that fails its own schema is also reported as one too many.
      else if (keyword === 'false' && failing.has(instanceLocation)) continue;
      else report(error);
      reported = true;
      i = stop - 1;
    }
    return reported;
  }
  const failing = new Set(
    errors.filter(({ keyword }) => keyword !== 'false').map(({ instanceLocation }) => instanceLocation),
  );

  if (errors.length && !reportRange(0, errors.length)) return [{ code: 'invalid' }];
  return [...found.values()];
}

/** The index of the only alternative that is not `null`, which is drawn without a choice. */
function soleAlternative(document: SchemaDocument, alternatives: Schema[]): number | undefined {
  const indices = alternatives.flatMap((schema, index) => (isNull(document.flatten([schema])) ? [] : index));
  return indices.length === 1 ? indices[0] : undefined;
}
