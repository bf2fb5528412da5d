// Which answers must stay out of drafts, and out of what the browser itself remembers.
import { TYPES } from '../engine/definition/built-in-types.js';
import type { Field, Layout, NodeSpec } from '../engine/index.js';

/** A registry's type under the name of a secret one counts too: to withhold is the safe mistake. */
export const isSecret = ({ sensitive, input, type }: Readonly<NodeSpec>): boolean =>
  !!sensitive || input === 'password' || !!TYPES[type]?.secret;

/**
 * Whether a field's value may be written anywhere but to the server. A computed value may be a copy
 * of a secret, and a deferred field may turn out to be one.
 */
export const mayBeStored = (spec: Readonly<NodeSpec>): boolean =>
  !isSecret(spec) && !spec.compute && !spec.load;

/**
 * A browser keeps what its inputs hold, for Back and for suggestions. It knows better only of
 * passwords.
 */
export function mustNotBeRemembered(part: Field | Layout | undefined): boolean {
  return (
    !!part && (!!part.spec.sensitive || !!part.spec.compute || mustNotBeRemembered(part.parent))
  );
}

/** Whether a field's value, or something deep inside it, may be a secret. */
export const mayHoldSecret = (field: Field): boolean =>
  !mayBeStored(field.spec) ||
  !!(field.spec.children ?? field.spec.item) ||
  mustNotBeRemembered(field);
