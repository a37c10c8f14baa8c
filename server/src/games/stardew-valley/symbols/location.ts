// Locations.

import { idKind } from './idKind';

export const location = idKind({ id: 'location', title: 'location' });
