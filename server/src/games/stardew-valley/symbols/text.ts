// The entries of the assets below Strings.

import { idKind } from './idKind';

export const text = idKind({ id: 'string', title: 'string' });
