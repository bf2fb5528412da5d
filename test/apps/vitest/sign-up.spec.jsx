import { render, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { screen } from 'shadow-dom-testing-library';
import { expect, test, vi } from 'vitest';
import { SignUp } from './sign-up.jsx';

test('signs up', async () => {
  const onDone = vi.fn();
  render(<SignUp onDone={onDone} />);

  await userEvent.type(await screen.findByShadowLabelText('Email'), 'a@example.com');
  await userEvent.click(screen.getByShadowRole('checkbox', { name: 'News' }));
  await userEvent.click(screen.getByShadowRole('button', { name: 'Submit' }));

  await waitFor(() => expect(onDone).toHaveBeenCalledWith({ email: 'a@example.com', news: true }));
});

test('asks for an email address', async () => {
  render(<SignUp />);
  await userEvent.click(await screen.findByShadowRole('button', { name: 'Submit' }));
  await screen.findByShadowRole('link', { name: 'Enter Email' });
});
