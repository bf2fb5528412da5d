// What a draft has to know about the answers that it may not hold.
import { fieldIn, rowIn, rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { isMissing } from '../../support/data.js';
import { isSecret } from '../secrets.js';
import { hash, isAllStorable } from './change.js';
import { originsOf } from './origins.js';

function secretsIn(snapshot: Snapshot): unknown[] {
  const { compiled, value } = snapshot;
  if (isMissing(value) || compiled.spec.compute || isAllStorable(compiled)) return [];
  if (isSecret(compiled.spec)) return [value];
  if (compiled.shape === 'list')
    return rowsIn(snapshot).flatMap((_, index) => secretsIn(rowIn(snapshot, index)));
  return compiled.fields.flatMap((field) => secretsIn(fieldIn(snapshot, field)));
}

/** Whether the person has given a secret: by entering it, or with a row that they added. */
export function hasSecretAnswer(now: Snapshot, before: Snapshot): boolean {
  const { compiled } = now;
  if (isAllStorable(compiled)) return false;
  if (isSecret(compiled.spec)) return !!now.byPerson;
  if (compiled.shape !== 'list')
    return compiled.fields.some((field) =>
      hasSecretAnswer(fieldIn(now, field), fieldIn(before, field)),
    );
  return originsOf(before, now).some((origin, index) => {
    const row = rowIn(now, index);
    if (origin === undefined) return secretsIn(row).length > 0;
    return !!row.byPerson && hasSecretAnswer(row, rowIn(before, origin));
  });
}

/**
 * The `Idempotency-Key` to send for a stored one, so that after a reload the same secrets give the
 * same key, and others do not. Each part of the random stored key seeds a hash, so neither key
 * alone tells anything of a secret.
 */
export function keyWithSecrets(storedKey: string, now: Snapshot): string {
  const secrets = secretsIn(now);
  if (!secrets.length) return storedKey;
  const text = JSON.stringify(secrets, (_, part) =>
    part instanceof File ? [part.name, part.size] : part,
  );
  return storedKey.replace(/.{8}/g, (part) =>
    hash(text, parseInt(part, 16)).toString(16).padStart(8, '0'),
  );
}
