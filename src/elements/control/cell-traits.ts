// What only a control knows about standing in a table's cell. A control class declares it as
// `static override inCell`; one that declares nothing is a line of text.
import type { Field, NodeSpec } from '../../engine/index.js';

export interface CellTraits {
  /** What it edits. This aligns the column of a type that does not say how it is written. */
  readonly valueKind?: 'number' | 'boolean';
  /** It needs more room than a cell, and its own use of the arrow keys. */
  readonly isLarge?: boolean;
  /** It has several things to tab through, and so is large too. */
  readonly hasInnerStops?: boolean;
  /** It is several rows high, so a short table has to make room for it. */
  readonly isTall?: boolean;
  /** It has no box with room of its own around it. */
  readonly needsPadding?: boolean;
  /** A more compact control that stands in for it. */
  readonly editorTag?: string;
  /** A value in fewer words than the review has for it. */
  describe?(cell: Field): string;
  /** The value that typing some text would give, or `null` where that would be refused. */
  asTyped?(text: string, cell: Pick<Field, 'spec' | 'form'>): string | null;
  /** The least width of its column, in rem. */
  columnWidth?(spec: NodeSpec): number;
}
