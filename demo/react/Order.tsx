import type { Form, Infer, InferSubmitted } from 'formloom';
import { useField, useForm } from 'formloom/react';
import { useState } from 'react';
import { order, print } from '../shared/order.js';

type Props = { form: Form<Infer<typeof order>, InferSubmitted<typeof order>> };

function Coupon({ form }: Props) {
  const { value, set, touch } = useField(form, 'coupon');
  return (
    <label slot="/coupon">
      Coupon{' '}
      <input value={value ?? ''} onChange={(event) => set(event.target.value)} onBlur={touch} />
    </label>
  );
}

function Count({ form }: Props) {
  const { value } = useField(form, 'quantity');
  return (
    <p slot="footer" id="count">
      Items: {value}
    </p>
  );
}

export function Order() {
  const form = useForm(order);
  const [sent, setSent] = useState<object>();
  return (
    <>
      <form-root
        className="themed"
        model={form}
        onform-submit={(event) => setSent(event.detail.value)}
      >
        <Coupon form={form} />
        <Count form={form} />
      </form-root>
      {sent && <pre id="sent">{print(sent)}</pre>}
    </>
  );
}
