import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FORMLOOM } from 'formloom/angular';

@Component({
  selector: 'app-newsletter',
  imports: [FormsModule, FORMLOOM],
  template: `
    <form #form="ngForm">
      <form-field-text label="Email" name="email" input="email" required [(ngModel)]="email" />
      <button [disabled]="form.invalid">Subscribe</button>
    </form>
    <output>{{ email() }}</output>
  `,
})
export class Newsletter {
  protected readonly email = signal('');
}
