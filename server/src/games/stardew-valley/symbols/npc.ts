// NPCs.

import { idKind } from './idKind';

export const npc = idKind({ id: 'npc', title: 'NPC' });
