// Which labels are marked as required or as optional.
import type { Field, NodeSpec } from '../../engine/index.js';

/** Whether a person is asked for an answer that they may leave out. */
export function isOptional({ required, readonly, disabled, spec, traits }: Field): boolean {
  // To leave a checkbox alone is to answer it, and a group has no answer of its own.
  const isOneQuestion = !traits.shape || !!traits.asksEach;
  const isAsked = isOneQuestion && !traits.sparse && traits.asks !== 'on' && !spec.compute;
  return isAsked && !required && !readonly && !disabled;
}

/** It goes by the definition, so that the line does not come and go as the person answers. */
export function mayBeMarked({ required, hideLabel, children = [] }: NodeSpec): boolean {
  return (!!required && !hideLabel) || children.some(mayBeMarked);
}
