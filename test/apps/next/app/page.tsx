import { OrderForm } from './order-form';
import { Profile } from './profile';

export default function Page() {
  return (
    <main>
      <OrderForm />
      <Profile />
    </main>
  );
}
