// `formloom/angular`: a directive for each tag, a value accessor for the controls, and signals for a
// field. Angular's compiler builds this folder after the rest, against the package's public types.
import 'formloom';

// An application's compiler looks for each directive, and each type in its signature, among these
// exports. Those that start with `ɵ` are for it alone.
export * from './directives.js';
export type { RootModel as ɵRootModel } from './template-types.js';

export { injectField, type InjectedField } from './inject-field.js';
