// The scripts that fork and switchEvent go on with.

import { idKind } from './idKind';

export const branch = idKind({ id: 'branch', title: 'branch' });
