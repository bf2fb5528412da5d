import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  ReactiveFormsModule,
  Validators,
  type ValidatorFn,
} from '@angular/forms';
import { FORMLOOM } from 'formloom/angular';

const notReserved: ValidatorFn = ({ value }) =>
  value === 'admin' ? { reserved: 'Choose another name' } : null;

@Component({
  selector: 'app-sign-up',
  imports: [ReactiveFormsModule, FORMLOOM, JsonPipe],
  template: `
    <form [formGroup]="group" (ngSubmit)="save()">
      <form-field-text label="Name" formControlName="name" />
      <form-field-number label="Age" formControlName="age" min="18" integer />
      <form-field-picker label="Plan" formControlName="plan" [options]="plans" />
      <button>Sign up</button>
      <button type="button" (click)="group.reset()">Start again</button>
    </form>
    <output>{{ saved() | json }}</output>
  `,
})
export class SignUp {
  protected readonly plans = ['Free', 'Team'];
  protected readonly saved = signal<object | null>(null);
  protected readonly group = new FormGroup({
    name: new FormControl('', [Validators.required, notReserved]),
    age: new FormControl<number | null>(null),
    plan: new FormControl('Free', { nonNullable: true }),
  });

  protected save(): void {
    if (this.group.valid) this.saved.set(this.group.value);
  }
}
