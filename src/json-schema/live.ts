// Hidden fields that tell a codec whether it is in a live form. There an untouched required list
// is `[]` and an unticked box is `false`; `validate` must not make up what was never sent.
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Scope } from '../engine/expression/reader.js';
import { AbsolutePath } from '../engine/path/path.js';
import type { Drawing } from './shape.js';

const atRoot = (key: string): AbsolutePath => AbsolutePath.parse('/').append(key);

/**
 * Only a live form applies defaults, so a field with a default gives it away. To set the whole
 * form clears that field; a latch, which is computed once for each form, holds on to the answer.
 */
export function rootLiveFields(liveKey: string, claim: (name: string) => string): NodeSpec[] {
  const probeKey = claim('$probe');
  const latchKey = claim('$latch');
  const isLive = ({ get }: Scope): boolean => {
    const latch = get(atRoot(latchKey)) as { isLive: boolean };
    latch.isLive ||= get(atRoot(probeKey)) === true;
    return latch.isLive;
  };
  return [
    { type: 'hidden', key: probeKey, default: true },
    { type: 'hidden', key: latchKey, compute: () => ({ isLive: false }) },
    { type: 'hidden', key: liveKey, compute: isLive },
  ];
}

/** A codec sees only its own group, so that needs a copy of the root's answer. */
export const liveField = (key: string, drawing: Drawing): NodeSpec => ({
  type: 'hidden',
  key,
  compute: ({ get }) => get(atRoot(drawing.liveKey)),
});
