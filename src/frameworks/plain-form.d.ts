// `#plain-form` leads into `dist`, which the compiler must do without.
declare module '#plain-form' {
  export const plainFormOf: typeof import('../server/for-bindings.js').plainFormOf;
}
