export const EXAMPLE = {
  formloom: 1,
  title: { en: 'Conference registration', de: 'Anmeldung zur Konferenz' },
  children: [
    {
      type: 'page',
      title: { en: 'About you', de: 'Über Sie' },
      columns: 2,
      children: [
        {
          type: 'text',
          key: 'name',
          label: { en: 'Full name', de: 'Vollständiger Name' },
          required: true,
          autocomplete: 'name',
        },
        {
          type: 'text',
          key: 'email',
          label: { en: 'Email', de: 'E-Mail' },
          input: 'email',
          required: true,
        },
        {
          type: 'radio',
          key: 'ticket',
          label: { en: 'Ticket', de: 'Ticket' },
          options: [
            { value: 'standard', label: { en: 'Standard', de: 'Standard' } },
            { value: 'student', label: { en: 'Student', de: 'Studierende' } },
            { value: 'speaker', label: { en: 'Speaker', de: 'Vortragende' } },
          ],
          required: true,
          inline: true,
          span: 2,
        },
        {
          type: 'text',
          key: 'school',
          label: { en: 'Where do you study?', de: 'Wo studieren Sie?' },
          visible: "ticket == 'student'",
          span: 2,
        },
      ],
    },
    {
      type: 'page',
      title: { en: 'Workshops', de: 'Workshops' },
      children: [
        {
          type: 'list',
          key: 'bookings',
          label: { en: 'Bookings', de: 'Buchungen' },
          addText: { en: 'Add a workshop', de: 'Workshop hinzufügen' },
          columns: 2,
          children: [
            {
              type: 'picker',
              key: 'topic',
              label: { en: 'Topic', de: 'Thema' },
              options: ['Typography', 'Testing', 'Accessibility'],
              required: true,
            },
            {
              type: 'number',
              key: 'seats',
              label: { en: 'Seats', de: 'Plätze' },
              integer: true,
              min: 1,
              default: 1,
            },
          ],
        },
        {
          type: 'number',
          key: 'total',
          label: { en: 'Total', de: 'Summe' },
          compute: "sum(get('/bookings/*/seats')) * 80",
          format: { style: 'currency', currency: 'EUR' },
        },
      ],
    },
    {
      type: 'page',
      title: { en: 'Finish', de: 'Abschluss' },
      children: [
        {
          type: 'content',
          look: 'note',
          text: {
            en: 'We will send the ticket to {email}.',
            de: 'Wir senden das Ticket an {email}.',
          },
        },
        { type: 'checkbox', key: 'terms', label: 'I accept the terms', required: true },
      ],
    },
  ],
};
