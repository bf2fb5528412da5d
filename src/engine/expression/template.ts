// Text with expressions in braces, such as `About {name}`.
import { markFor } from '../../support/markup.js';

export interface Template {
  /** The text, with a mark in the place of each expression. */
  source: string;
  expressions: string[];
}

/** A doubled brace, an expression, whose quoted text may hold braces, or a brace that stays open. */
export const BRACES = /\{\{|\}\}|\{((?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^{}'"])*)\}|\{/gs;

export function parseTemplate(text: string): Template {
  const expressions: string[] = [];
  const source = text.replace(BRACES, (braces, expression?: string) => {
    if (braces === '{') {
      throw new Error(`a "{" is not closed in "${text.slice(0, 200)}": write "{{" for a brace`);
    }
    if (expression === undefined) return braces[0];
    expressions.push(expression);
    return markFor(expressions.length - 1);
  });
  return { source, expressions };
}
