'use client';

import { FormFieldNumber, FormFieldText } from 'formloom/react';
import { useState } from 'react';

export function Profile() {
  const [town, setTown] = useState<string | null>(null);
  const [age, setAge] = useState<number | null>(null);
  return (
    <>
      <FormFieldText
        label="Town"
        required
        value={town}
        onChange={({ target }) => setTown(target.value)}
      />
      <FormFieldNumber
        label="Age"
        min={18}
        value={age}
        onChange={({ target }) => setAge(target.value)}
      />
      <output>
        {town}, {age}
      </output>
    </>
  );
}
