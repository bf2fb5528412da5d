<script setup lang="ts">
import { useField, useForm } from 'formloom/vue';
import { reactive, ref } from 'vue';
import { FIELDS, SIZES, TAG, firstAnswers, order, print, takeTicket } from '../shared/order.js';

const form = ref(useForm(order));
const { value: coupon } = useField(form, 'coupon');
const { value: quantity } = useField(form, 'quantity');
const sent = ref<unknown>();
const answers = reactive(firstAnswers());
</script>

<template>
  <form-root class="themed" :model="form" @form-submit="sent = $event.detail.value">
    <label slot="/coupon">Coupon <input v-model="coupon" /></label>
    <p slot="footer" id="count">Items: {{ quantity }}</p>
  </form-root>
  <pre v-if="sent" id="sent">{{ print(sent) }}</pre>

  <h2>Single controls</h2>
  <div class="stack">
    <form-field-text v-model="answers.name" label="Name" />
    <form-field-textarea v-model="answers.notes" label="Notes" />
    <form-field-rich-text v-model="answers.story" label="Story" />
    <form-field-number v-model="answers.price" label="Price" />
    <form-field-range v-model="answers.volume" label="Volume" />
    <form-field-checkbox v-model="answers.agreed" label="Agreed" />
    <form-field-toggle v-model="answers.alerts" label="Alerts" />
    <form-field-picker v-model="answers.size" label="Size" :options="SIZES" />
    <form-field-radio v-model="answers.cup" label="Cup" :options="SIZES" />
    <form-field-date v-model="answers.day" label="Day" />
    <form-field-file v-model="answers.files" label="Files" />
    <form-field-action v-model="answers.ticket" label="Ticket" :run="takeTicket" />
    <form-field-group v-model="answers.home" label="Home" :fields="FIELDS" />
    <form-field-list v-model="answers.tags" label="Tags" :item="TAG" />
    <form-field-table v-model="answers.stops" label="Stops" :fields="FIELDS" />
    <button @click="Object.assign(answers, firstAnswers())">Start again</button>
    <pre id="answers" tabindex="0">{{ print(answers) }}</pre>
  </div>
</template>
