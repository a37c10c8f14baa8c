// The animations that schedules name.

import { idKind } from './idKind';

export const animation = idKind({ id: 'animation', title: 'animation' });
