<script setup lang="ts">
import { useField, useForm } from 'formloom/vue';
import { ref } from 'vue';
import { order } from './order';

const form = useForm(order);
const { value: coupon } = useField(form, 'coupon');
const sentTo = ref('');
</script>

<template>
  <form-root :model="form" @form-submit="sentTo = $event.detail.value.email">
    <label slot="/coupon">Coupon <input v-model="coupon" /></label>
  </form-root>
  <p v-if="sentTo">Sent to {{ sentTo }}</p>
</template>
