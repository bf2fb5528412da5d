import { CUSTOM_ELEMENTS_SCHEMA, Component, signal, type OnDestroy } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { createForm } from 'formloom';
import { order, print } from '../shared/order.js';
import { ModelControls } from './model-controls.js';
import { ReactiveControls } from './reactive-controls.js';

@Component({
  selector: 'demo-app',
  imports: [FormsModule, ModelControls, ReactiveControls],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form-root class="themed" [model]="form" (form-submit)="sent.set($event.detail.value)">
      <label slot="/coupon"
        >Coupon <input [ngModel]="coupon()" (ngModelChange)="form.field('coupon').set($event)"
      /></label>
      <p slot="footer" id="count">Items: {{ quantity() }}</p>
    </form-root>
    @if (sent()) {
      <pre id="sent">{{ print(sent()) }}</pre>
    }
    <h2>With ngModel</h2>
    <model-controls />
    <h2>With reactive forms</h2>
    <reactive-controls />
  `,
})
export class App implements OnDestroy {
  protected readonly form = createForm(order);
  protected readonly coupon = toSignal(this.form.observe('coupon'));
  protected readonly quantity = toSignal(this.form.observe('quantity'));
  protected readonly sent = signal<object | undefined>(undefined);
  protected readonly print = print;

  ngOnDestroy(): void {
    this.form.dispose();
  }
}
