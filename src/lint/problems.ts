// Collects what the checks find, without repeats and up to a limit.
import { DefinitionError } from '../engine/definition/compiled-field.js';

/** A mistake that `lint` has found in a definition. */
export interface LintProblem {
  /**
   * The field, page or section, as a `DefinitionError` names it: `field /address/town`, or `the
   * form`.
   */
  where: string;
  /** What is wrong. */
  message: string;
}

/** Notes a problem with the field that is being checked. */
export type Report = (message: string) => void;

export const THE_FORM = 'the form';

/** Repeats count too, since each takes as long to find. */
const MAX_REPORTS = 500;

/** What an error says, without the place that a `DefinitionError` starts with. */
export function problemIn(error: unknown): string {
  if (error instanceof DefinitionError) return error.message.replace(`In ${error.where}: `, '');
  return error instanceof Error ? error.message : 'it cannot be read';
}

export class Problems {
  readonly #found = new Map<string, LintProblem>();
  #reports = 0;

  get isFull(): boolean {
    return this.#reports >= MAX_REPORTS;
  }

  add(where: string, message: string): void {
    if (this.isFull) return;
    this.#reports++;
    // In a very large form, the engine and a check may offer different names for one mistake.
    const key = `${where}\n${message.split(': did you mean')[0]}`;
    if (!this.#found.has(key)) this.#found.set(key, { where, message });
  }

  /** Notes an error at its own place, or else at `where`. */
  addError(error: unknown, where = THE_FORM): void {
    this.add(error instanceof DefinitionError ? error.where : where, problemIn(error));
  }

  toArray(): LintProblem[] {
    const problems = [...this.#found.values()];
    if (this.isFull) {
      problems.push({ where: THE_FORM, message: 'there are too many problems to list them all' });
    }
    return problems;
  }
}
