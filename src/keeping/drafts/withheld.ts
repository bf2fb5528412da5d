// What a draft has to know about the answers that it may not hold.
import { fieldIn, rowIn, rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { isMissing } from '../../support/data.js';
import { isSecret } from '../secrets.js';
import { hash, isAllStorable } from './change.js';
import { originsOf } from './origins.js';

function secretsIn(snapshot: Snapshot): unknown[] {
  const { compiled: field, value } = snapshot;
  if (isMissing(value) || field.spec.compute || isAllStorable(field)) return [];
  if (isSecret(field.spec)) return [value];
  if (field.shape === 'list') {
    return rowsIn(snapshot).flatMap((_, index) => secretsIn(rowIn(snapshot, index)));
  }
  return field.fields.flatMap((child) => secretsIn(fieldIn(snapshot, child)));
}

/** Whether the person has given a secret: by entering it, or with a row that they added. */
export function hasSecretAnswer(now: Snapshot, before: Snapshot): boolean {
  const { compiled: field } = now;
  if (isAllStorable(field)) return false;
  if (isSecret(field.spec)) return !!now.byPerson;
  if (field.shape !== 'list') {
    return field.fields.some((child) =>
      hasSecretAnswer(fieldIn(now, child), fieldIn(before, child)),
    );
  }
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
