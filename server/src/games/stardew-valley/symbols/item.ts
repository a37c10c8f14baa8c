// Items.

import { idKind } from './idKind';

export const item = idKind({ id: 'item', title: 'item' });
