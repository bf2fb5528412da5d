<script setup lang="ts">
import { ref } from 'vue';

const town = ref('');
const age = ref<number | null>(null);
const sizes = ref(['S']);
</script>

<template>
  <form-field-text v-model.trim="town" label="Town" required />
  <form-field-number v-model="age" label="Age" min="18" />
  <form-field-picker v-model="sizes" label="Sizes" multiple :options="['S', 'M', 'L']" />
  <button @click="sizes.push('L')">Add L</button>
  <output>{{ town }}, {{ age }}</output>
</template>
