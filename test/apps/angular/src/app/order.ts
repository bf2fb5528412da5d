import { Component, signal, type OnDestroy } from '@angular/core';
import { createForm, defineForm, number, text } from 'formloom';
import { FORMLOOM, injectField } from 'formloom/angular';

const order = defineForm({
  children: [
    text('product', { label: 'Product', required: true }),
    number('quantity', { label: 'Quantity', default: 1, min: 1 }),
  ],
});

@Component({
  selector: 'app-order',
  imports: [FORMLOOM],
  template: `
    <form-root [model]="form" (form-submit)="ordered.set($event.detail.value.product)">
      <p slot="footer">Items: {{ quantity.value() }}</p>
    </form-root>
    <output>{{ ordered() }}</output>
  `,
})
export class Order implements OnDestroy {
  protected readonly form = createForm(order);
  protected readonly quantity = injectField(this.form, 'quantity');
  protected readonly ordered = signal('');

  ngOnDestroy(): void {
    this.form.dispose();
  }
}
