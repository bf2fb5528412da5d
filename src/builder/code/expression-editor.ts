// A box for an expression, which completes the names of fields and functions.
import {
  autocompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { CodeEditor, type EditorOptions, type Suggestion } from './editor.js';

export type ExpressionEditor = CodeEditor;

const WORD = /[\p{L}\p{M}\p{N}_$]*/u;
/** Text whose last quote is still open. */
const IN_QUOTES = /^(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'"])*['"](?:\\.|[^'"\\])*$/s;

/** A field is found by its label too. */
function completionOf({ text, detail, isFunction }: Suggestion): Completion {
  if (isFunction) return snippetCompletion(`${text}(\${})`, { label: text, detail: '( )' });
  return { label: `${text} ${detail}`, displayLabel: text, apply: text, detail, boost: 50 };
}

export function createExpressionEditor(
  options: EditorOptions & { suggest(): Suggestion[] },
): ExpressionEditor {
  function complete(context: CompletionContext): CompletionResult | null {
    const word = context.matchBefore(WORD);
    if (!word || (!word.text && !context.explicit) || /^\d/.test(word.text)) return null;
    if (IN_QUOTES.test(context.state.sliceDoc(0, context.pos))) return null;
    return { from: word.from, options: options.suggest().map(completionOf) };
  }
  return new CodeEditor(options, [autocompletion({ override: [complete], icons: false })]);
}
