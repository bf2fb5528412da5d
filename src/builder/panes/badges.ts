// What the outline and the design view say about an entry at a glance.
import type { Entry } from '../document/outline.js';
import type { Linter } from '../linter.js';

export type Badge = 'problem' | 'conditional' | 'hidden' | 'calculated';

export function badgesOf(entry: Entry, problems: Linter): Badge[] {
  const { visible, enabled, under, compute } = entry.spec;
  const conditions = [visible, enabled, under];
  const has: Record<Badge, unknown> = {
    problem: problems.of(entry).length,
    conditional: conditions.some((one) => one !== undefined && typeof one !== 'boolean'),
    hidden: visible === false,
    calculated: compute,
  };
  return (Object.keys(has) as Badge[]).filter((badge) => has[badge]);
}
