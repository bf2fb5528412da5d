<script lang="ts">
  import { createForm } from 'formloom';
  import { onDestroy } from 'svelte';
  import { order } from './order';

  const form = createForm(order);
  onDestroy(() => form.dispose());

  const quantity = form.observe('quantity');
  let sentTo = $state('');
  form.on('submit', ({ value }) => (sentTo = value.email));
</script>

<form-root model={form}>
  <p slot="footer">Items: {$quantity}</p>
</form-root>
{#if sentTo}<p>Sent to {sentTo}</p>{/if}
