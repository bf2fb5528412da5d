// Gathers what an import could not carry over.

/** Something in a survey that the definition lacks, or does in another way. */
export interface SurveyJsProblem {
  /** The part of the survey, such as `question "age"`. */
  where: string;
  /** What was lost or changed. */
  message: string;
}

export const THE_SURVEY = 'the survey';

/** Quotes a part of the survey, which may be of any length. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' ? `"${value.trim()}"` : `${JSON.stringify(value)}`;
  return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}

export class Problems {
  readonly #found = new Map<string, SurveyJsProblem>();
  readonly #summaries = new Map<string, Set<string>>();

  add(where: string, message: string): void {
    this.#found.set(`${where}\n${message}`, { where, message });
  }

  /** Adds a name to the one problem that lists all of its kind. */
  sumUp(heading: string, name: string): void {
    const names = this.#summaries.get(heading) ?? new Set();
    this.#summaries.set(heading, names.add(name));
  }

  /** For a setting that changes only how the survey looks. */
  addLook(name: string): void {
    this.sumUp('settings of looks and navigation are left out', name);
  }

  toArray(): SurveyJsProblem[] {
    const summaries = [...this.#summaries].map(([heading, names]) => ({
      where: THE_SURVEY,
      message: `${heading}: ${[...names].join(', ')}`,
    }));
    return [...this.#found.values(), ...summaries];
  }
}
