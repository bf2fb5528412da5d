import 'formloom';
import { createApp, h } from 'vue';
import Order from './Order.vue';
import Profile from './Profile.vue';

createApp(() => [h(Order), h(Profile)]).mount('#app');
