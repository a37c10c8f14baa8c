import { type Asset, BoundNode } from '../../../schema/boundNode';
import { json } from '../../../syntax/json/fileFormat';
import { diagnosticAt } from '../../../text/diagnostic';
import { nameOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { ModView } from '../../modView';
import { syntaxDiagnostic } from '../../shared/langContent';
import { packedPathOf } from '../../shared/mounts';
import { animatedTextures, animationsPathOf, IGNORED } from './animatedTextures';
import { modInfo, NOT_LOADED } from './modInfo';

export function readAsset(file: SourceFile, owner: ModView): Asset | undefined {
  const relative = packedPathOf(owner.layout, file.path).toLowerCase();
  const isModInfo = relative === 'modinfo.json';
  if (!isModInfo && nameOf(relative) !== 'animatedtextures.json') return undefined;

  const [schema, rejection] = isModInfo ? [modInfo, NOT_LOADED] : [animatedTextures, IGNORED];
  const { root, error } = json.parse(file.text);
  const isMisplaced = !isModInfo && relative !== animationsPathOf(owner);
  return {
    values: root ? [new BoundNode(root, schema, { fileFormat: json, rejection, file, owner }, 'The file')] : [],
    shouldValidate: () => !error,
    diagnostics: [
      ...(error ? [syntaxDiagnostic(file, error, rejection)] : []),
      ...(isMisplaced
        ? [
            diagnosticAt(
              headOf(file.text),
              'warning',
              'asset',
              `LibATex does not read this file. Move it to ${animationsPathOf(owner)}.`,
            ),
          ]
        : []),
    ],
  };
}
