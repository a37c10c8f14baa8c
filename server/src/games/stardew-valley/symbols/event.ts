// Events. The id of one is its key up to the first slash.

import { idKind } from './idKind';

export const event = idKind({ id: 'event', title: 'event' });
