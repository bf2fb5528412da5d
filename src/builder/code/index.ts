// The code editors, which are CodeMirror and load on first use.
export type { Suggestion } from './editor.js';
export { createExpressionEditor, type ExpressionEditor } from './expression-editor.js';
export {
  createJsonEditor,
  type JsonContext,
  type JsonEditor,
  type JsonMark,
} from './json-editor.js';
export type { JsonPath } from './json-tree.js';
