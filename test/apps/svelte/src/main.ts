import 'formloom';
import { mount } from 'svelte';
import Order from './Order.svelte';
import Profile from './Profile.svelte';

mount(Order, { target: document.body });
mount(Profile, { target: document.body });
