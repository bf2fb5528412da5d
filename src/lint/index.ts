// The entry point `formloom/lint`.
export { lint } from './lint.js';
export type { LintProblem } from './problems.js';
