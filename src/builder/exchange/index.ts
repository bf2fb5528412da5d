// All that opens and writes files, which the builder loads when it first needs any of it.
export { MAX_SIZE, OpenError, openFile, type Opened } from './open.js';
export { isPostable, toHtmlPage } from './page.js';
export { toTypeScript } from './typescript.js';
