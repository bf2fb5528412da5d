'use client';

import { FormRoot, useField, useForm } from 'formloom/react';
import { useState } from 'react';
import { order } from './order';

export function OrderForm() {
  const form = useForm(order);
  const { value, set, touch } = useField(form, 'coupon');
  const [sentTo, setSentTo] = useState('');
  return (
    <>
      <FormRoot model={form} onFormSubmit={(event) => setSentTo(event.detail.value.email)}>
        <label slot="/coupon">
          Coupon{' '}
          <input value={value ?? ''} onChange={(event) => set(event.target.value)} onBlur={touch} />
        </label>
      </FormRoot>
      {sentTo && <p>Sent to {sentTo}</p>}
    </>
  );
}
