// Letters and mail flags.

import { idKind } from './idKind';

export const mail = idKind({ id: 'mail', title: 'letter or flag' });
