// Collects what the checks find, without repeats and up to a limit.
import { DefinitionError } from '../engine/definition/def.js';

export interface LintProblem {
  /** The field, page or section, as a `DefinitionError` names it: `field /address/town`, or `the form`. */
  where: string;
  message: string;
}

/** Notes a problem with the field that is being checked. */
export type Report = (message: string) => void;

export const THE_FORM = 'the form';

const MAX_PROBLEMS = 500;

/** What an error says, without the place that a `DefinitionError` starts with. */
export function problemIn(error: unknown): string {
  if (error instanceof DefinitionError) return error.message.replace(`In ${error.where}: `, '');
  return error instanceof Error ? error.message : 'it cannot be read';
}

export class Problems {
  readonly #found = new Map<string, LintProblem>();

  get isFull(): boolean {
    return this.#found.size >= MAX_PROBLEMS;
  }

  add(where: string, message: string): void {
    if (!this.isFull) this.#found.set(`${where}\n${message}`, { where, message });
  }

  /** Notes an error at its own place, or else at `where`. */
  addError(error: unknown, where = THE_FORM): void {
    this.add(error instanceof DefinitionError ? error.where : where, problemIn(error));
  }

  toArray(): LintProblem[] {
    const problems = [...this.#found.values()];
    if (this.isFull) problems.push({ where: THE_FORM, message: `only the first ${MAX_PROBLEMS} problems are listed` });
    return problems;
  }
}
