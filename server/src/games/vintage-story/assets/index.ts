import { type Asset, Value } from '../../../assets/value';
import { json } from '../../../syntax/json/notation';
import { faultAt } from '../../../text/fault';
import { nameOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { ModView } from '../../game';
import { syntaxFault } from '../../shared/langContent';
import { packedPathOf } from '../../shared/mounts';
import { animatedTextures, animationsPathOf, IGNORED } from './animatedTextures';
import { modInfo, NOT_LOADED } from './modInfo';

export function readAsset(file: SourceFile, home: ModView): Asset | undefined {
  const relative = packedPathOf(home.layout, file.path).toLowerCase();
  const isModInfo = relative === 'modinfo.json';
  if (!isModInfo && nameOf(relative) !== 'animatedtextures.json') return undefined;

  const [schema, rejection] = isModInfo ? [modInfo, NOT_LOADED] : [animatedTextures, IGNORED];
  const { root, error } = json.parse(file.text);
  const isMisplaced = !isModInfo && relative !== animationsPathOf(home);
  return {
    values: root ? [new Value(root, schema, { notation: json, rejection, file, home }, 'The file')] : [],
    isJudged: () => !error,
    faults: [
      ...(error ? [syntaxFault(file, error, rejection)] : []),
      ...(isMisplaced
        ? [
            faultAt(
              headOf(file.text),
              'warning',
              'asset',
              `LibATex does not read this file. Move it to ${animationsPathOf(home)}.`,
            ),
          ]
        : []),
    ],
  };
}
