import { existsSync } from 'node:fs';
import { posix } from 'node:path';

/** The folders of server/src, lowest first. Each may import only from those before it. */
const FLOORS = [
  'text',
  'syntax',
  'db',
  'symbols',
  'translation',
  'csharp',
  'mods',
  'schema',
  'games',
  'workspace',
  'edits',
  'checks',
  'features',
  'host',
  'lsp',
  'cli',
];

const SERVER = 'server/src/';
const GAME_REGISTRY = `${SERVER}games/index.ts`;
const QUERY_ENGINE = `${SERVER}db/query.ts`;
const SIGNALS_LIBRARY = '@preact/signals-core';
/** The only server modules that the client shares. */
const CLIENT_CONTRACT = /^server\/src\/lsp\/\w*[cC]ontract$/;
const OUTSIDE_WORLD = /^(vscode|node:(?!crypto$))/;

const floorOf = (path: string): number => FLOORS.indexOf(path.slice(SERVER.length).split('/')[0] ?? '');
const gameOf = (path: string): string | undefined => /^server\/src\/games\/(?!shared\/)([^/]+)\//.exec(path)?.[1];

/** Why `file` may not import `specifier`, if it may not. Paths are relative to the project's root. */
export function floorViolation(file: string, specifier: string): string | undefined {
  const inServer = file.startsWith(SERVER);
  if (inServer && floorOf(file) < 0) return 'its folder is not a known floor';
  if (specifier === SIGNALS_LIBRARY && file !== QUERY_ENGINE) return 'only db/query.ts knows the signals library';
  if (!specifier.startsWith('.')) {
    const isAnalysis = inServer && floorOf(file) < FLOORS.indexOf('host');
    if (isAnalysis && OUTSIDE_WORLD.test(specifier)) return 'analysis knows no editor, protocol or disk';
    return undefined;
  }

  const path = posix.join(posix.dirname(file), specifier);
  const target = existsSync(`${path}/index.ts`) ? `${path}/index` : path;
  if (!inServer) {
    if (target.startsWith(SERVER) && !CLIENT_CONTRACT.test(target)) return 'the client shares only the contract';
    return undefined;
  }
  if (target.startsWith('client/')) return 'the server does not know the client';
  if (floorOf(target) > floorOf(file)) return 'a floor imports only from the floors below it';
  const game = gameOf(target);
  if (game && game !== gameOf(file) && file !== GAME_REGISTRY) {
    return 'only the registry knows a game by name';
  }
  return undefined;
}
