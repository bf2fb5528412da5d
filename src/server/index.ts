// The entry point `formloom/server`. It needs the Fetch API, and no DOM.
export { decodeForm } from './decode.js';
export { handleForm, type Handled } from './handle.js';
export type { HandleOptions, RenderOptions } from './options.js';
export { renderForm } from './render.js';
