// The tree that the text of an expression is parsed into.

export type Syntax = Literal | Name | List | Call | Unary | Chain | Conditional;

export interface Literal {
  kind: 'literal';
  value: string | number | boolean | null;
}

/** The nearest field with this key. */
export interface Name {
  kind: 'name';
  name: string;
}

export interface List {
  kind: 'list';
  items: Syntax[];
}

export interface Call {
  kind: 'call';
  name: string;
  args: Syntax[];
}

export interface Unary {
  kind: '!' | '-';
  operand: Syntax;
}

/**
 * Binary operators that apply from left to right. It is flat, so that a long sum is not a deep
 * tree.
 */
export interface Chain {
  kind: 'chain';
  first: Syntax;
  rest: [operator: string, operand: Syntax][];
}

export interface Conditional {
  kind: 'conditional';
  test: Syntax;
  yes: Syntax;
  no: Syntax;
}
