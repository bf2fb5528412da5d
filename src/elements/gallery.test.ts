import { expect } from '@open-wc/testing';
import { SETS } from '../../demo/gallery/examples.js';
import { TYPES } from '../engine/definition/built-in-types.js';

describe('the gallery', () => {
  it('shows every built-in type of field that is drawn', () => {
    const shown = SETS.flatMap(({ states }) => states.map(([, { type }]) => type));
    const missing = Object.entries(TYPES)
      .filter(([type, { unseen, shape }]) => !unseen && shape !== 'layout' && !shown.includes(type))
      .map(([type]) => type);
    expect(missing, 'types to add to demo/gallery/examples.js').to.eql([]);
  });
});
