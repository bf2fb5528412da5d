// The English of the ranking, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const RANKING_STRINGS = {
  'ranking.help': 'Drag the options into order, or use the arrows',
  'ranking.most': 'Rank up to {count}',
  'ranking.accept': 'Keep this order',
  'ranking.accepted': 'Order kept',
  'ranking.clear': 'Clear',
  'ranking.place': 'Place {place} of {count}',
  'ranking.unranked': 'Not ranked',
} satisfies Catalogue;
