// Puts Angular's errors on a field, the way that a server's are, and tells them from the field's own.
import type { Field, Issue } from 'formloom';
import type { UnplacedIssue } from './error-words.js';

/** The parameter that marks an issue as Angular's. */
const MARK = 'fromAngular';

const isAngulars = ({ params }: Issue): boolean => !!params?.[MARK];

const identify = ({ path, code, message }: Issue): string => `${path}\n${code}\n${message}`;

/** The errors that Formloom has found in a field, and then those in the fields inside it. */
export function ownErrorsOf(field: Field): Issue[] {
  if (!field.errorCount) return [];
  const inside = field.form.issues(`${field.path}/**`).filter(({ path }) => path !== field.path);
  return [...field.issues, ...inside].filter(
    (issue) => issue.severity === 'error' && !isAngulars(issue),
  );
}

/** `setIssues` replaces all that it was given before, so what others have set is set again. */
function replaceIssues({ form, path }: Field, issues: readonly UnplacedIssue[]): void {
  form.batch(() => {
    const before = form.issues().filter((issue) => issue.path !== path || !isAngulars(issue));
    form.setIssues([]);
    const found = new Set(form.issues().map(identify));
    form.setIssues([
      ...before.filter((issue) => !found.has(identify(issue))),
      ...issues.map((issue) => ({ ...issue, path, params: { ...issue.params, [MARK]: true } })),
    ]);
  });
}

/** The errors of one `FormControl` that its element shows. */
export class ShownErrors {
  #field: Field | undefined;
  #json = '[]';

  /** Shows these in place of the last. An edit takes them off the field, so call it after each. */
  show(field: Field, issues: readonly UnplacedIssue[]): void {
    if (field !== this.#field) this.clear();
    const json = JSON.stringify(issues, (_, value) =>
      typeof value === 'bigint' ? `${value}` : value,
    );
    const countShown = field.issues.filter(isAngulars).length;
    if (countShown === issues.length && (!countShown || json === this.#json)) return;
    this.#field = field;
    this.#json = json;
    replaceIssues(field, issues);
  }

  clear(): void {
    if (this.#field?.issues.some(isAngulars)) replaceIssues(this.#field, []);
    this.#field = undefined;
  }
}
