import { Component } from '@angular/core';
import { Newsletter } from './newsletter';
import { Order } from './order';
import { SignUp } from './sign-up';

@Component({
  selector: 'app-root',
  imports: [SignUp, Newsletter, Order],
  template: '<app-sign-up /><app-newsletter /><app-order />',
})
export class App {}
