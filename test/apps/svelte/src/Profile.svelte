<script lang="ts">
  type Edit<Value> = { currentTarget: { value: Value | null } };

  let town: string | null = $state(null);
  let age: number | null = $state(null);
</script>

<form-field-text
  label="Town"
  required
  value={town}
  oninput={(event: Edit<string>) => (town = event.currentTarget.value)}
></form-field-text>
<form-field-number
  label="Age"
  min="18"
  value={age}
  oninput={(event: Edit<number>) => (age = event.currentTarget.value)}
></form-field-number>
<output>{town}, {age}</output>
