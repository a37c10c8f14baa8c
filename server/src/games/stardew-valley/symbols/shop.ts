// Shops.

import { idKind } from './idKind';

export const shop = idKind({ id: 'shop', title: 'shop' });
