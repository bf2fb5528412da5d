import { createForm } from './index.js';

export const formOf = (children, options = {}) => createForm({ children }, options);
export const codes = (issues) => issues.map(({ path, code }) => `${path} ${code}`);
export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A promise with its `resolve` and `reject`. */
export function later() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Options that collect what would go to `console.error`. */
export function quiet() {
  const errors = [];
  return { errors, onError: (error) => errors.push(error.message) };
}

/** Property tests repeat exactly. */
export const seeded = (numRuns) => ({ seed: 20261221, numRuns });
