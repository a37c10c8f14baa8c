import type { ExtractionRules, NamedHole } from '../extractionRules';

/** For games that fill texts in with `string.Format`. `formatsAlways` if they do so even with no values. */
export function positionalExtraction(formatsAlways: boolean): Pick<ExtractionRules, 'textOf' | 'valuesOf'> {
  return {
    textOf(parts) {
      const isFormatted = formatsAlways || parts.some((part) => typeof part !== 'string');
      return parts
        .map((part) =>
          typeof part !== 'string'
            ? `{${part.index}${part.format}}`
            : isFormatted
              ? part.replace(/[{}]/g, '$&$&')
              : part,
        )
        .join('');
    },
    valuesOf,
  };
}

const valuesOf = (holes: readonly NamedHole[]): string[] => holes.map(({ source }) => source);

export const positionalCall = (method: string, key: string, holes: readonly NamedHole[]): string =>
  `${method}(${[JSON.stringify(key), ...valuesOf(holes)].join(', ')})`;
